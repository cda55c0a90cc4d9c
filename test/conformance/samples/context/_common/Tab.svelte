<script lang="ts">
	import { Tabs } from './o.svelte';
	const tabs = $origin.inject(Tabs);
</script>
<button onclick={() => tabs.open('b')}>{tabs.props.active}</button>
