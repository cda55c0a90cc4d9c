<script lang="ts">
	import type { HTMLInputAttributes } from 'svelte/elements';
	import { Field } from '../field/field.svelte.js';
	import TextField from '../field/TextField.svelte';

	// Every prop that Field declares, with its binding, and then whatever else was passed.
	const field = $origin.for(Field);
	const attributes: Omit<HTMLInputAttributes, 'id'> = $origin.for('input');

	let visible = $state(false);
</script>

<div>
	<TextField {...attributes} {...field} type={visible ? 'text' : 'password'} />
	<label class="row"><input type="checkbox" bind:checked={visible} /> Show password</label>
</div>
