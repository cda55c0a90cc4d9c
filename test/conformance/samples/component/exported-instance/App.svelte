<script>
	import Child from './Child.svelte';
	let child;
</script>
<Child bind:this={child} /><button aria-label="up" onclick={() => child.volume.raise()}></button>
