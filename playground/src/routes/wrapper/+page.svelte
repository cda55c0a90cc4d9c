<script lang="ts">
	import Demo from '$lib/examples/wrapper/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:wrapper';
</script>

<Example {Demo} {listings}>
	A password field that wraps the form field. <code>$origin.for(Field)</code> forwards that origin’s
	props with their bindings, and <code>$origin.for('input')</code> forwards the remaining attributes.
</Example>
