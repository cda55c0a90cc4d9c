<script>
	import { Volume } from './volume.svelte';
	const volume = $origin.component(Volume);
	export const { raise } = volume;
	const { props } = volume;
	const { level } = props;
	raise();
	const actions = { raise };
</script>
<button id="inner" onclick={actions.raise}>{level}</button>
