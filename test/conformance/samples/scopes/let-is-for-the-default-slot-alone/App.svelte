<script>
	import Card from './Card.svelte';
	import Row from './Row.svelte';
	import { Volume } from './volume.svelte.js';
	const { percent, raise } = $origin.create(Volume);
</script>
<button on:click={raise}>+</button>
<Card given={percent} let:percent>
	{percent}
	<b slot="foot">{percent}</b>
	<b slot="side" let:percent title={percent}>{percent}</b>
	<Row slot="row" let:percent given={percent} />
</Card>
