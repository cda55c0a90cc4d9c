<script>
	import { Press } from './press.svelte.js';
	const press = $origin.component(Press);
	const attributes = $origin.merge($origin.for('button'), false, undefined, press.attributes);
</script>
<button {...attributes}>x</button>
