<script>
	import Inner from './Box.svelte';
	import { Box, Extra } from './o.svelte.js';
	const all = $origin.merge($origin.for(Box), $origin.create(Extra).attributes);
</script>
<Inner {...all} />
