<script lang="ts">
	import type { Snippet } from 'svelte';
	import { Tabs } from './tabs.svelte.js';

	type Props = $origin.Props<typeof Tabs> & { children: Snippet };

	let { selected = $bindable(), children }: Props = $props();
	$origin.provide($origin.component(Tabs));
</script>

{@render children()}
