<script lang="ts">
	import { Meter } from './o.svelte';
	const meter = $origin.create(Meter);
</script>
<button onclick={() => meter.n++}>{meter.shown}</button>
