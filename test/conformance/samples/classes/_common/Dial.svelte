<script lang="ts">
	import { Dial } from './dial.svelte.js';
	const dial = $origin.component(Dial);
</script>
<button onclick={dial.raise}>{dial.props.level} {dial.double} {dial.turns}</button>
