<script lang="ts">
	import { Trigger } from './parts.svelte.js';

	const trigger = $origin.component(Trigger);
	const attributes = $origin.merge($origin.for('button'), trigger.attributes, trigger.attachments);
</script>

{#if trigger.props.child}
	{@render trigger.props.child({ props: attributes })}
{:else}
	<button {...attributes}>{@render trigger.props.children?.()}</button>
{/if}
