<script lang="ts">
	import { Counter } from './counter.svelte.js';
	import Stepper from './Stepper.svelte';

	let count = $state(3);

	// The same origin with no component, bound to the same variable.
	const byTens = $origin.create(Counter, { count: $origin.bind(count), step: 10 });
</script>

<Stepper bind:count />

<div class="row">
	<label class="row">Bound to <input type="number" bind:value={count} /></label>
	<button onclick={byTens.increment}>Add 10</button>
</div>
