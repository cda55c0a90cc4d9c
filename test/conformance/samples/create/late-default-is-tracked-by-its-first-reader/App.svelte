<script>
	const A = $origin({ props: $origin.props({ items: $bindable((log.push('default'), [])) }) });
	let items = $state(['given']);
	const a = $origin.create(A, { items });
</script>
<button id="drop" onclick={() => (items = undefined)}>drop</button>
<button id="add" onclick={() => a.props.items.push('x')}>add</button><p>{a.props.items.join()}</p>
