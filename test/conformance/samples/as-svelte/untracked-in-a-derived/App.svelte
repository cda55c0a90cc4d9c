<script>
	import { untrack } from 'svelte';
	const Poller = $origin({ n: $state(0) }, function () {
		log.push('+');
		$effect(() => { log.push(this.n); });
		return () => log.push('-');
	});
	const p = $derived(untrack(() => $origin.create(Poller)));
	const first = (() => p.n)();
</script>
<button onclick={() => p.n++}>{first}{p.n}</button>
