<script lang="ts">
	import Demo from '$lib/examples/select/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:select';
</script>

<Example {Demo} {listings}>
	<code>multiple</code> picks one of two subclasses, and <code>bind:value</code> is typed to match.
	<code>$origin.onchange</code> reports each new value. Use the arrow keys, Home and End, or type the
	start of a name.
</Example>
