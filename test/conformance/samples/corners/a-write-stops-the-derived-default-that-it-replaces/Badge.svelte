<script>
	import { Badge } from './o.svelte.js';
	const badge = $origin.component(Badge);
</script>
<button id="rename" onclick={badge.rename}>{badge.props.label}</button>
