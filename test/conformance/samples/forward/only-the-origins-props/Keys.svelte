<script lang="ts">
	import { Volume } from './volume.svelte';
	let props = $origin.for(Volume);
</script>
{props.name} {'stray' in props}
