<script lang="ts">
	import Demo from '$lib/examples/select/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:select';
</script>

<Example {Demo} {listings}>
	Ordinary classes, each with a <code>props</code> field. <code>multiple</code> picks one of two
	subclasses, and <code>bind:value</code> is typed to match. Use the arrow keys, Home and End, or type
	the start of a name.
</Example>
