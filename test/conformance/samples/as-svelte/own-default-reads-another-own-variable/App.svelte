<script>
	let { page, last = (page ?? 0) + 1, ref = $bindable() } = $props();
	const pager = $origin.component($origin({ props: $origin.props({ page: 5, ref: $bindable(null), on: $bindable(true) }) }));
	$effect(() => { log.push(pager.props.ref.tagName, ref.tagName); });
</script>
<p bind:this={ref}>{page} {last}</p>
