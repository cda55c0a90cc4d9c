<script lang="ts">
	import { Field } from './field.svelte.js';

	const field = $origin.component(Field);
	const attributes = $origin.for('input');
	const { id, label } = field.props;
</script>

<div class="field" onfocusout={field.touch} oninvalidcapture={field.touch}>
	<label for={id}>{label}</label>
	<input
		{...attributes}
		{@attach field.validity}
		{id}
		bind:value={field.props.value}
		aria-invalid={field.error !== undefined}
		aria-describedby="{id}-error"
	/>
	<p id="{id}-error" aria-live="polite">{field.error}</p>
</div>

<style>
	.field {
		display: grid;
		gap: 0.25rem;
		margin-bottom: 0.5rem;
	}

	/* The room is kept, so that an error does not move what the user is about to click. */
	p {
		min-height: 1lh;
		color: var(--danger);
		font-size: 0.875rem;
	}
</style>
