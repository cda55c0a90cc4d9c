<script lang="ts">
	import { Item } from './parts.svelte.js';

	const item = $origin.provide($origin.component(Item));
	const attributes = $origin.merge($origin.for('div'), item.attributes, item.attachments);
</script>

{#if item.props.child}
	{@render item.props.child({ props: attributes })}
{:else}
	<div {...attributes}>{@render item.props.children?.()}</div>
{/if}
