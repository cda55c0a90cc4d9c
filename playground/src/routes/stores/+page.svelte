<script lang="ts">
	import Demo from '$lib/examples/stores/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:stores';
</script>

<Example {Demo} {listings}>
	An origin’s members are ordinary runes, so Svelte’s own bridges work: <code>fromStore</code> reads
	an existing store, and <code>toStore</code> gives one back.
</Example>
