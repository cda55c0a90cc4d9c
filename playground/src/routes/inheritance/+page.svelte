<script lang="ts">
	import Demo from '$lib/examples/inheritance/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:inheritance';
</script>

<Example {Demo} {listings}>
	This is the counter again, extended twice: first with undo, then with limits. A subclass inherits
	the props, and declares <code>props</code> again to add some.
</Example>
