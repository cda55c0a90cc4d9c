<script>
	import { setContext } from 'svelte';
	import { wait } from './wait.js';
	import Show from './Show.svelte';
	setContext('greeting', { get text() { return `Hello ${name}`; } });
	const name = await wait('Ada');
</script>
{#if name}<Show />{/if}
