<script lang="ts">
	import type { Snippet } from 'svelte';
	import { Tabs } from './tabs.svelte.js';

	let { children }: { children: Snippet } = $props();
	$origin.provide($origin.component(Tabs));
</script>

{@render children()}
