<script lang="ts">
	import Demo from '$lib/examples/actions/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:actions';
</script>

<Example {Demo} {listings}>
	An existing action becomes part of an origin through <code>fromAction</code>. Open the popover,
	then press Escape or click elsewhere.
</Example>
