<script lang="ts">
	import { Paint } from './o.svelte';
	let paint = $origin.component(Paint);
</script>
<p {...paint.$attachments}>p</p>
