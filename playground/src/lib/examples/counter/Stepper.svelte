<script lang="ts">
	import { Counter } from './counter.svelte.js';

	const counter = $origin.component(Counter);
</script>

<div class="row">
	<button aria-label="Decrease" onclick={counter.decrement}>−</button>
	<output class="figure">{counter.props.count}</output>
	<button aria-label="Increase" onclick={counter.increment}>+</button>
	<span class="note">is {counter.parity}</span>
</div>
