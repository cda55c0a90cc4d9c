<script>
	import { Fold } from './fold.svelte.js';
	const fold = $origin.component(Fold);
</script>
<button id="open" onclick={() => (fold.props.open = true)}>{fold.props.title} open:{fold.props.open}</button>
<button id="pin" onclick={fold.pin}>pinned:{fold.props.pinned}</button>
