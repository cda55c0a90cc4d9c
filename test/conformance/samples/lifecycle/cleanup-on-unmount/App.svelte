<script lang="ts">
	import { Probe } from './o.svelte';
	let a = $origin.component(Probe);
	const b = $origin.create(Probe, { name: 'b' });
</script>
{a.n}{b.n}
