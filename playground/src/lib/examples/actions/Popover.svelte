<script lang="ts">
	import type { Snippet } from 'svelte';
	import { Disclosure } from './disclosure.svelte.js';

	type Props = $origin.Props<typeof Disclosure> & { children: Snippet };

	let { open = $bindable(), children }: Props = $props();
	const disclosure = $origin.component(Disclosure);
</script>

<div style:position="relative" {...disclosure.$attachments}>
	<button aria-expanded={disclosure.props.open} onclick={disclosure.toggle}>
		{disclosure.props.label}
	</button>
	{#if disclosure.props.open}
		<div class="card popup">{@render children()}</div>
	{/if}
</div>
