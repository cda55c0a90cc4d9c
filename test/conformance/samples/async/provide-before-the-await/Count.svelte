<script>
	import { Thread } from './o.svelte.js';
	const thread = $origin.inject(Thread);
</script>
{thread.count}
