<script lang="ts">
	import { Volume } from './volume.svelte';
	let volume = $origin.component(Volume);
	function step() {
		const { level } = volume.props;
		volume.raise();
		log.push(level);
	}
</script>
<button onclick={step}>go</button>
