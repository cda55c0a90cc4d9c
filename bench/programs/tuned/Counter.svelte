<script lang="ts">
	import { Counter } from './counter.svelte.js';

	let { label = 'Count', count = $bindable(0), step = 1 } = $props();
	const counter = new Counter(
		() => label,
		() => count,
		(value) => (count = value),
		() => step
	);
</script>

<button onclick={() => counter.increment()}>
	{label}: {count}
	{counter.double}
</button>
