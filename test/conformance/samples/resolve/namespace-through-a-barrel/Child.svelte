<script>
	import { switches } from './lib/index.js';
	const s = $origin.component(switches.get());
</script>
<button onclick={s.flip}>flip</button>
