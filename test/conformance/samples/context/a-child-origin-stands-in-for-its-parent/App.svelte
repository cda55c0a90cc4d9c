<script lang="ts">
	import { Tabs } from './o.svelte';
	import Tab from './Tab.svelte';
	const Fancy = $origin([Tabs], {}, function () { $origin.provide(this) });
	const fancy = $origin.create(Fancy, { active: 'fancy' });
</script>
<Tab />
