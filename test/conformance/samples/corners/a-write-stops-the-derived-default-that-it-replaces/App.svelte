<script>
	import Badge from './Badge.svelte';
	let size = $state(1);
</script>
<Badge {size} /><button id="grow" onclick={() => size++}>+</button>
