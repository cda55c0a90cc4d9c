<script>
	import { Dial } from './dial.svelte.ts';
	let given = $state(1);
	const dial = $origin.create(Dial, { level: given });
	log.push(dial);
</script>
<input type="number" bind:value={dial.props.level} /><p>{dial.double}</p><button onclick={() => (given = 7)}>{given}</button>
