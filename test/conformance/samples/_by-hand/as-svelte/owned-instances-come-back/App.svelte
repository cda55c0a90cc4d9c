<script>
	import { Whole } from './o.svelte.js';
	const whole = $derived(new Whole());
	let shown = $state(true);
</script>
{#if shown}<button id="add" onclick={() => whole.add()}>{whole.field.n}</button><button id="drop" onclick={() => whole.drop()}>.</button><button id="n" onclick={() => whole.later.n++}>.</button>{/if}
<button id="toggle" onclick={() => (shown = !shown)}>.</button>
