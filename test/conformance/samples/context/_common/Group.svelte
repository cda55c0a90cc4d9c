<script lang="ts">
	import { Tabs } from './o.svelte';
	const tabs = $origin.provide($origin.component(Tabs));
	let { children } = $props();
</script>
{@render children()}
