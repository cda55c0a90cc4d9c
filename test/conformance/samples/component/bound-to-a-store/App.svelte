<script>
	import { writable } from 'svelte/store';
	import { Volume } from './volume.svelte';
	import Knob from './Knob.svelte';
	const level = writable(1);
	const v = $origin.create(Volume, { level: $origin.bind($level), step: $level + 1 });
</script>
<Knob bind:level={$level} /> <i onclick={v.raise} role="none">{$level}</i>
