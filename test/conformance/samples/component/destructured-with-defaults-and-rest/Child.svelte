<script>
	import { Volume } from './volume.svelte';
	const { props: { name = 'unused', ...others }, missing = 'fallback', raise } = $origin.provide($origin.component(Volume));
	const { level } = $origin.inject(Volume).props;
</script>
<button onclick={raise}>{name} {Object.entries(others)} {missing} {level}</button>
