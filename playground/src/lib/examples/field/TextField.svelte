<script lang="ts">
	import type { HTMLInputAttributes } from 'svelte/elements';
	import { Field } from './field.svelte.js';

	type Props = $origin.Props<typeof Field> & Omit<HTMLInputAttributes, 'value'>;

	const uid = $props.id();
	let { value = $bindable(), id = uid }: Props = $props();
	const field = $origin.component(Field);
	const attributes = $origin.for('input');
</script>

<div class="field" onfocusout={field.touch} oninvalidcapture={field.touch}>
	<label for={id}>{field.props.label}</label>
	<input
		{...attributes}
		{...field.$attachments}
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
