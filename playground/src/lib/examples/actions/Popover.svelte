<script lang="ts">
	import type { Snippet } from 'svelte';
	import { Disclosure } from './disclosure.svelte.js';

	let { children }: { children: Snippet } = $props();
	const disclosure = $origin.component(Disclosure);
</script>

<div style:position="relative" {@attach disclosure.dismissible}>
	<button aria-expanded={disclosure.props.open} onclick={disclosure.toggle}>
		{disclosure.props.label}
	</button>
	{#if disclosure.props.open}
		<div class="card popup">{@render children()}</div>
	{/if}
</div>
