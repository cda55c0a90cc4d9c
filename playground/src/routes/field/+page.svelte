<script lang="ts">
	import Demo from '$lib/examples/field/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:field';
</script>

<Example {Demo} {listings}>
	The error is derived from the value and the rules, and shows once you leave the field or submit.
	An attachment tells the browser, so the form knows too.
</Example>
