<script lang="ts">
	import { Volume } from './volume.svelte';
	let name = $state('a');
	const v = $origin.create(Volume, { name, step: name.length });
</script>
<input bind:value={name} />{v.props.name}{v.props.step}
