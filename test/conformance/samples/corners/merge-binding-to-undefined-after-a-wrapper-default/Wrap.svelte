<script>
	import Inner from './Pick.svelte';
	import { Pick } from './pick.svelte.js';
	const forwarded = $origin.for(Pick);
</script>
<Inner {...$origin.merge({ value: 'water' }, forwarded)} />
