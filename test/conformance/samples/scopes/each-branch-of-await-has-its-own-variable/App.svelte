<script>
	import { Volume } from './volume.svelte.js';
	export let failed = Promise.reject('no');
	const { percent, raise } = $origin.create(Volume);
</script>
<button on:click={raise}>+</button>
{#await failed}pending {percent}{:then percent}{percent}{:catch}caught {percent}{/await}
{#await 'yes' then}then {percent}{:catch percent}{percent}{/await}
