<script>
	import { Poller } from './o.svelte.js';
	const p = $derived($origin.create(Poller, { id: 'a' }));
	const first = (() => p.n)();
</script>
<button onclick={() => p.n++}>{first}{p.n}</button>
