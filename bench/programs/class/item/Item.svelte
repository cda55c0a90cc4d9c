<script>
	import { Item } from './item.svelte.js';

	const item = $origin.component(Item);
	const rest = $origin.for('li');
	const attributes = $origin.merge(rest, item.attributes);
</script>

<li {...attributes} bind:this={item.props.ref}>
	{#if item.props.children}{@render item.props.children()}{:else}{item.props.label}{/if}
</li>
