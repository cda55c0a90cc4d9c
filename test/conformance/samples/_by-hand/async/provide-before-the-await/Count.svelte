<script>
	import { getContext } from 'svelte';
	const thread = getContext('thread');
</script>
{thread.count}
