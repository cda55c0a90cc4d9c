<script lang="ts">
	import { Paint } from './o.svelte';
	const a = $origin.create(Paint), b = $origin.create(Paint, { colour: 'blue' });
</script>
<p {...a.$attachments}>1</p><p {...a.$attachments} {...b.$attachments}>2</p>
