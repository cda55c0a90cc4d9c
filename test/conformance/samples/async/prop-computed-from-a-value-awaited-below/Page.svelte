<script>
	import { Greeting } from './o.svelte.js';
	import { wait } from './wait.js';
	import Show from './Show.svelte';
	$origin.provide($origin.create(Greeting, { text: `Hello ${name}` }));
	const name = await wait('Ada');
</script>
{#if name}<Show />{/if}
