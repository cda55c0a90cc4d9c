<script>
	let { text = $bindable('none') } = $props();
</script>
<button id="write" onclick={() => (text = 'mine')} {@attach () => void log.push(text)}>write</button>
