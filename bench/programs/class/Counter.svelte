<script lang="ts">
	import { Counter } from './counter.svelte.js';

	let counter = $origin.component(Counter);
</script>

<button onclick={() => counter.increment()}>
	{counter.props.label}: {counter.props.count}
	{counter.double}
</button>
