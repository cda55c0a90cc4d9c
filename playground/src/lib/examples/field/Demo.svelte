<script lang="ts">
	import type { Rule } from './field.svelte.js';
	import TextField from './TextField.svelte';

	const required: Rule = (value) => (value.trim() ? undefined : 'Fill this in.');
	const address: Rule = (value) => (/.@./.test(value) ? undefined : 'Enter an email address.');

	const account = $state({ name: '', email: '' });
	let welcome = $state('');

	function onsubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }) {
		event.preventDefault();
		const form = event.currentTarget;
		welcome = form.checkValidity() ? `Welcome, ${account.name} (${account.email}).` : '';
		form.querySelector<HTMLElement>(':invalid')?.focus();
	}
</script>

<form novalidate {onsubmit}>
	<TextField label="Name" rules={[required]} bind:value={account.name} autocomplete="name" />
	<TextField label="Email" rules={[required, address]} bind:value={account.email} type="email" />
	<div class="row">
		<button class="primary">Sign up</button>
		<output>{welcome}</output>
	</div>
</form>
