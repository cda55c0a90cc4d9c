<script lang="ts">
	import { Paint } from './o.svelte';
	const paint = $origin.create(Paint);
	let n = $state(0);
</script>
<button {...paint.$attachments} title={String(n)} onclick={() => n++}>b</button>
