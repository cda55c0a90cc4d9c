<script lang="ts">
	import type { Snippet } from 'svelte';
	import { Tabs } from './tabs.svelte.js';

	let { name, children }: { name: string; children: Snippet } = $props();
	const tabs = $origin.inject(Tabs);
</script>

<div class="card" {...tabs.panel(name)}>{@render children()}</div>
