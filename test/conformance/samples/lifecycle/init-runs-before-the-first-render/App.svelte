<script lang="ts">
	import { Watcher } from './o.svelte';
	let w = $origin.component(Watcher);
</script>
<button onclick={() => w.n++}>{w.ready}</button>
