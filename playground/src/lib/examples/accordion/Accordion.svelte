<script lang="ts">
	import { Root } from './parts.svelte.js';

	const root = $origin.provide($origin.component(Root));
	const attributes = $origin.merge($origin.for('div'), root.attributes, root.attachments);
</script>

{#if root.props.child}
	{@render root.props.child({ props: attributes })}
{:else}
	<div {...attributes}>{@render root.props.children?.()}</div>
{/if}
