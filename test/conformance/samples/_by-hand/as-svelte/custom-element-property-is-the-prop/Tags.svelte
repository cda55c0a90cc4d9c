<svelte:options customElement="x-tags" />
<script>
	let { tags = ['a'], size = $bindable(1) } = $props();
	function add() { tags = [...tags, 'b']; size++; }
</script>
<button onclick={add}>{tags}{size}</button>
