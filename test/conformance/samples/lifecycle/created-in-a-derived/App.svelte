<script>
	import { Probe } from './o.svelte';
	let round = $state(0);
	const probe = $derived.by(() => { const name = `r${round}`; return $origin.create(Probe, { name }) });
</script>
<button onclick={() => round++}>{probe.props.name}</button>
