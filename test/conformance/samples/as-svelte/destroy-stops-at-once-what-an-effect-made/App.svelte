<script>
	const Watcher = $origin({}, function () { $effect(() => () => log.push('effect')); return () => log.push('cleanup'); });
	let watcher;
	$effect(() => { watcher = $origin.create(Watcher); });
</script>
<button onclick={() => { $origin.destroy(watcher); log.push('after'); }}>.</button>
