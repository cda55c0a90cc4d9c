<script>
	import { Dial } from './o.svelte.js';
	import Leaf from './Leaf.svelte';
	const dial = $origin.provide($origin.component(Dial));
</script>
<Leaf /> {dial.turns}
