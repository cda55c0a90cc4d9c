<script module>import { Field } from './field.svelte.js'; export { row };</script>
{#snippet row()}{const field = $origin.create(Field)}<input id={field.props.id} />{/snippet}
