<script>
	import Child from './Child.svelte';
	import Icon from './Icon.svelte';
	let picked = $state([]), node = $state();
</script>
<Child bind:picked bind:node {Icon} wait="now" onsave={(all) => log.push(all.join())}>{#snippet row({ n })}row{n}{/snippet}</Child>
{node?.tagName}
