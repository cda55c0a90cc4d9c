<script lang="ts">
	import Demo from '$lib/examples/tooltip/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:tooltip';
</script>

<Example {Demo} {listings}>
	The class offers an attachment, which gives an element the behaviour, and <code>$props.id()</code> gives
	each tooltip its id. Point at a button or focus it; Escape closes the tooltip.
</Example>
