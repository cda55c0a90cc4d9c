<script>
	import Counter from './Counter.svelte';

	// Every real app has a fallback somewhere, and so has Svelte's code for one.
	let { title = 'Page' } = $props();
</script>

<h1>{title}</h1>
<Counter />
