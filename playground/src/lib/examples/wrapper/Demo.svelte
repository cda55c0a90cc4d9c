<script lang="ts">
	import type { Rule } from '../field/field.svelte.js';
	import PasswordField from './PasswordField.svelte';

	const long: Rule = (value) => (value.length < 12 ? 'Use 12 characters or more.' : undefined);

	let password = $state('');
</script>

<form onsubmit={(event) => event.preventDefault()}>
	<PasswordField
		label="New password"
		rules={[long]}
		bind:value={password}
		autocomplete="new-password"
		placeholder="A few words work well"
	/>
</form>

<div class="row">
	<button onclick={() => (password = '')}>Clear</button>
	<p class="note">Length in the parent: <output>{password.length}</output></p>
</div>
