<script lang="ts">
	import Demo from '$lib/examples/tabs/Demo.svelte';
	import Example from '$lib/gallery/Example.svelte';
	import listings from 'listings:tabs';
</script>

<Example {Demo} {listings}>
	The group offers its instance with <code>$origin.provide</code>. Tabs and panels at any depth get
	it, fully typed, from <code>$origin.inject</code>. The arrow keys, Home and End move between tabs.
</Example>
