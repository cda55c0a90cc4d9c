<script>
	import { Volume } from './volume.svelte';
	let name = 'a';
	$: loud = name.toUpperCase();
	const v = $origin.create(Volume, { name: name.repeat(2) });
</script>
<input bind:value={name} />{loud} {v.props.name}
