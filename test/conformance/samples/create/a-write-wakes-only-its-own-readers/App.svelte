<script>
	let a = $state(20), b = $state(1);
	const A = $origin({ props: $origin.props({ a: 0, b: 0 }), bump() { this.props.b++ } }, function () {
		$effect(() => { this.props.a = Math.min(this.props.a, 10) });
	});
	const x = $origin.create(A, { a, b });
	$effect(() => { log.push(x.props.a) });
</script>
<button onclick={x.bump}>{x.props.b}</button>
