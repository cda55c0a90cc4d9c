<script>
	import { fork } from 'svelte';
	import { makeTab } from './tab.svelte.js';
	let given = $state.raw({});
	const tab = makeTab(() => given.title);
	let preview;
</script>
<button id="rename" onclick={() => tab.rename('mine')}>{tab.props.title}</button>
{#if tab.props.title === 'next'}(new){/if}
<button id="try" onclick={() => (preview = fork(() => (given = { title: 'next' })))}>try</button>
<button id="undo" onclick={() => preview.discard()}>undo</button>
<button id="renew" onclick={() => (given = {})}>renew</button>
