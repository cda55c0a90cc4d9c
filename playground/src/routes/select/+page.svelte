<script lang="ts">
	import Demo from '$lib/examples/select/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:select';
</script>

<Example {Demo} {listings}>
	A function that returns an origin can have type parameters. One select holds numbers and the other
	objects, and <code>format</code> and <code>bind:value</code> are typed to match.
</Example>
