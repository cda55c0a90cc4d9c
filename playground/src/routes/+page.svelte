<script lang="ts">
	import Demo from '$lib/examples/counter/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:counter';
</script>

<Example {Demo} {listings}>
	An origin is a class that declares its own props. <code>$origin.component</code> feeds it a
	component’s props, and <code>$origin.create</code> makes an instance from code. Here one of each is
	bound to the same number.
</Example>
