<script>
	import { settings } from './settings.js';
	import { Volume } from './volume.svelte.js';
	const { percent } = $origin.create(Volume);
</script>
<button onclick={() => settings.n++}>{settings.n} {percent}</button>
