<script>
	import { Dial } from './o.svelte.js';
	const { up } = $origin.inject(Dial);
	let clicks = 0;
</script>
<button on:click={() => { up(); clicks += 1; }}>{clicks}</button>
