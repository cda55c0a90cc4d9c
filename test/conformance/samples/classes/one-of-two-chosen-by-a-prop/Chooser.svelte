<script>
	import { untrack } from 'svelte';
	import { One, Many } from './kinds.svelte.js';
	let { many } = $props();
	const chooser = $origin.component(untrack(() => many) ? Many : One);
</script>
<button onclick={() => chooser.pick('c')}>pick</button>
