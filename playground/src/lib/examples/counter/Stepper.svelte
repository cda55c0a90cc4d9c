<script lang="ts">
	import { Counter } from './counter.svelte.js';

	// This line is for the type checker: it gives a parent the props, and tells which can be bound.
	let { count = $bindable() }: $origin.Props<typeof Counter> = $props();
	const counter = $origin.component(Counter);
</script>

<div class="row">
	<button aria-label="Decrease" onclick={counter.decrement}>−</button>
	<output class="figure">{counter.props.count}</output>
	<button aria-label="Increase" onclick={counter.increment}>+</button>
	<span class="note">is {counter.parity}</span>
</div>
