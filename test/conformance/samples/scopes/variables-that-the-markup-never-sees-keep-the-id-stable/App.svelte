<script>
	import { Field } from './volume.svelte.js';
	const field = $origin.create(Field);
	const cache = {};
	let calls = 0;
	var last;
	const attributes = $origin.merge({ id: field.id }, { oninput: () => calls++ });
	function note(event) { cache[event.type] = last = event; }
</script>
{#each [1] as last}<input {...attributes} onchange={note} value={last} />{/each}
