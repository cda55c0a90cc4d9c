<script>
	import { onMount } from 'svelte';
	import { Watcher } from './o.svelte';
	let w;
	onMount(() => { w = $origin.create(Watcher) });
</script>
<button id="direct" onclick={() => { $origin.destroy(w); w.n++ }}>stop</button>
