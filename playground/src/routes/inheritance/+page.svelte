<script lang="ts">
	import Demo from '$lib/examples/inheritance/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:inheritance';
</script>

<Example {Demo} {listings}>
	This is the counter again, extended twice: first with undo, then with limits. Props and members
	merge, and <code>this.super</code> reaches the method that was overridden.
</Example>
