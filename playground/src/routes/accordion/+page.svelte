<script lang="ts">
	import Demo from '$lib/examples/accordion/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:accordion';
</script>

<Example {Demo} {listings}>
	The four parts of a headless component. Each finds the one above it with
	<code>$origin.inject</code>, and <code>$origin.merge</code> adds your handlers, classes and styles to
	its own. The arrow keys, Home and End move between the triggers.
</Example>
