<script lang="ts">
	const Reader = $origin({}, function () { log.push(`init ${other}`); return () => log.push('end') });
	let round = $state(0), other = $state(0);
	$effect(() => { round; $origin.create(Reader) });
</script>
<button id="round" onclick={() => round++}>r</button><button id="other" onclick={() => other++}>o</button>
