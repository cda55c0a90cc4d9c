<script lang="ts">
	import type { Snippet } from 'svelte';
	import { Tooltip } from './tooltip.svelte.js';

	let { children }: { children: Snippet<[id: string]> } = $props();
	const tooltip = $origin.component(Tooltip);
</script>

<span class="anchor" {@attach tooltip.anchor}>
	{@render children(tooltip.id)}
	<span id={tooltip.id} role="tooltip" hidden={!tooltip.open}>{tooltip.props.text}</span>
</span>

<style>
	.anchor {
		position: relative;
	}

	[role='tooltip'] {
		position: absolute;
		bottom: 100%;
		left: 50%;
		translate: -50%;
		width: max-content;
		max-width: 9rem;
		padding: 0.3rem 0.6rem;
		/* The gap is part of the tooltip, so the pointer can cross it. */
		border: 0.375rem solid transparent;
		border-radius: 0.75rem;
		background: var(--text) padding-box;
		color: var(--surface);
		font-size: 0.875rem;
		text-align: center;
	}
</style>
