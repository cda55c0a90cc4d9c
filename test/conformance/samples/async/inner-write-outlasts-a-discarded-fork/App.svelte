<script>
	import { fork } from 'svelte';
	import Tab from './Tab.svelte';
	let title = $state('first');
	let preview;
</script>
<Tab {title} />
<button id="try" onclick={() => (preview = fork(() => (title = 'next')))}>try</button>
<button id="undo" onclick={() => preview.discard()}>undo</button>
