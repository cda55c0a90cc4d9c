<script>
	import { onMount } from 'svelte';
	import Direct from './Direct.svelte';
	import { List } from './make.svelte';
	const list = $origin.create(List);
	let w;
	onMount(() => { w = list.add() });
</script>
<Direct /><button id="method" onclick={() => { $origin.destroy(w); w.n++ }}>stop</button>
