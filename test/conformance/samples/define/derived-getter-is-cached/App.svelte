<script lang="ts">
	import { Sum } from './o.svelte';
	const s = $origin.create(Sum);
</script>
<button onclick={() => s.n++}>{s.square} <i>{s.square}</i></button>
