<script lang="ts">
	import { Volume } from './volume.svelte';
	export const volume = $origin.component(Volume);
</script>
{volume.props.level}
