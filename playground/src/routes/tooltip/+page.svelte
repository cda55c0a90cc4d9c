<script lang="ts">
	import Demo from '$lib/examples/tooltip/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:tooltip';
</script>

<Example {Demo} {listings}>
	A method whose name starts with <code>$</code> is an attachment. Spread <code>$attachments</code> on
	an element to give it the behaviour. Point at a button or focus it; Escape closes the tooltip.
</Example>
