<script lang="ts">
	import { Counter } from './counter.svelte.js';

	let { label = 'Count', count = $bindable(0), step = 1 } = $props();
	const counter = new Counter({
		get label() {
			return label;
		},
		get count() {
			return count;
		},
		set count(value) {
			count = value;
		},
		get step() {
			return step;
		}
	});
</script>

<button onclick={() => counter.increment()}>
	{counter.props.label}: {counter.props.count}
	{counter.double}
</button>
