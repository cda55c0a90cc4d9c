<script>
	await Promise.resolve();
	const page = $origin.component($origin({ props: $origin.props({ id: 0 }) }));
	let { title = 'untitled' } = $props();
</script>
<p {...page.$attachments}>{title} {page.props.id}</p>
