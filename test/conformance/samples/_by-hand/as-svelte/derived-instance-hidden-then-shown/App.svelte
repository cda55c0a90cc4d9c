<script>
	import { Poller } from './o.svelte.js';
	const p = $derived(new Poller('a'));
	let shown = $state(true);
</script>
{#if shown}<button id="n" onclick={() => p.n++}>{p.n}</button>{/if}<button id="t" onclick={() => (shown = !shown)}>.</button>
