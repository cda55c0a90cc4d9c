<script lang="ts">
	import { Volume } from './volume.svelte';
	let volume = $origin.component(Volume);
	let { raise: up, percent, props: { level } } = volume;
	const { name: title = 'none', ...others } = volume.props;
</script>
<button onclick={up}>{title} {level} {percent} {others.level}</button>
