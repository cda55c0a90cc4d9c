<script lang="ts">
	import { Content } from './parts.svelte.js';

	const content = $origin.component(Content);
	const attributes = $origin.merge($origin.for('div'), content.attributes, content.attachments);
</script>

{#if content.props.child}
	{@render content.props.child({ props: attributes })}
{:else}
	<div {...attributes}>{@render content.props.children?.()}</div>
{/if}
