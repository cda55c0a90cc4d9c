<script>
	import { Volume } from './volume.svelte';
	const volume = $origin.component(Volume);
	$effect(() => () => setTimeout(() => log.push(volume.props.name, volume.props.step)));
</script>
{volume.props.name}
