<script>
	import { Tab } from './tab.svelte.js';
	const tab = $origin.component(Tab);
</script>
<button id="rename" onclick={() => tab.rename('mine')}>{tab.props.title}</button>
<button id="save" onclick={() => log.push(tab.props.title)}>save</button>
{#if tab.props.title === 'next'}(new){/if}
