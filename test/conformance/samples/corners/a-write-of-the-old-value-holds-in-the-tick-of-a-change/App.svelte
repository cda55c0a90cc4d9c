<script>
	import Tabs from './Tabs.svelte';
	let tab = $state('a');
	let tabs;
</script>
<Tabs {tab} bind:this={tabs} />
<button onclick={() => { tab = 'b'; tabs.choose('a'); }}>both</button>
