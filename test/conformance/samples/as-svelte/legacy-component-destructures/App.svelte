<script>
	import { Dial } from './o.svelte.js';
	export let title = 'x';
	const { up } = $origin.create(Dial);
	$: heading = title.toUpperCase();
</script>
<button on:click={up}>{heading}</button>
