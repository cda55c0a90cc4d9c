<script>
	import Strip from './Strip.svelte';
	let level = $state(1);
</script>
<Strip heading="h" bind:level /> {level}
