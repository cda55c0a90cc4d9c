<script lang="ts">
	import Demo from '$lib/examples/timer/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:timer';
</script>

<Example {Demo} {listings}>
	This origin is a literal, the other spelling. Its second argument runs once for each instance.
	Start the timer and unmount it: the interval stops, and the cleanup reports how far it got.
</Example>
