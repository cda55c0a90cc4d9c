<script lang="ts">
	import { Tabs } from './o.svelte';
	const maybe = $origin.inject(Tabs, null);
	try { $origin.inject(Tabs) } catch (error) { log.push(error.message) }
</script>
{maybe === null}
