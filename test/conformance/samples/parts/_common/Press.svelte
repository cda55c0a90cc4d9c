<script>
	import { Press } from './press.svelte.js';
	const press = $origin.component(Press);
	const rest = $origin.for('button');
</script>
<button {...$origin.merge(rest, press.attributes, press.$attachments)}>{press.count}</button>
