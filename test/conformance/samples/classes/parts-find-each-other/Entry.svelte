<script>
	import { Entry } from './menu.svelte.js';
	const entry = $origin.component(Entry);
	const attributes = $origin.merge($origin.for('button'), entry.attributes);
</script>
<button {...attributes}>{entry.props.name}</button>
