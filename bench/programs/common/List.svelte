<script>
	import Counter from './Counter.svelte';

	let { size } = $props();
	let label = $state('Row');

	export function rename(to) {
		label = to;
	}
</script>

{#each { length: size }, index}
	<Counter {label} count={index} />
{/each}
