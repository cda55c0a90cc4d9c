<script lang="ts">
	import { Tabs } from './tabs.svelte.js';

	let { name }: { name: string } = $props();
	const tabs = $origin.inject(Tabs);
</script>

<button {...tabs.tab(name)}>{name}</button>

<style>
	[aria-selected='true'] {
		border-color: var(--accent);
		background: var(--accent-soft);
		color: var(--accent);
	}
</style>
