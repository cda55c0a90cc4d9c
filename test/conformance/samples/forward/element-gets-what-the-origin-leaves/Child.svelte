<script lang="ts">
	import { Volume } from './volume.svelte';
	let volume = $origin.component(Volume);
	let rest = $origin.for('button');
</script>
<button {...rest}>{volume.props.name}</button>
