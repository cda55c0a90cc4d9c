<script>
	import { Field } from './volume.svelte.js';
	const field = $origin.create(Field);
	let timer;
	function later() { clearTimeout(timer); timer = setTimeout(() => {}) }
</script>
<input id={field.id} oninput={later} />
