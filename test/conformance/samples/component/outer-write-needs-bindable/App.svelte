<script lang="ts">
	import { Volume } from './volume.svelte';
	let volume = $origin.component(Volume);
	function poke() { volume.props.level = 9; volume.props.name = 'x' }
</script>
<button onclick={poke}>{volume.props.name}:{volume.props.level}</button>
