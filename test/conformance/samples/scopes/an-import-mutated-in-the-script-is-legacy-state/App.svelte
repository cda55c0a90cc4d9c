<script>
	import { tally } from './tally.js';
	import { Field } from './volume.svelte.js';
	const field = $origin.create(Field);
	function add() { tally.n += 1; }
</script>
<button id={field.id} onclick={add}>{tally.n}</button>
