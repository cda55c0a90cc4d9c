<script>
	await Promise.resolve();
	let { id = 0, title = 'untitled' } = $props();
</script>
<p>{title} {id}</p>
