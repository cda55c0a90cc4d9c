<script lang="ts">
	import { Volume } from './volume.svelte';
	let { raise, props: { level } } = $origin.component(Volume);
</script>
<button onclick={raise}>{level}</button>
