<script>
	const A = $origin({ config: $origin.props({ n: 1 }), box: $state({ n: 1 }), bump() { this.config.n++; this.box.n++ } });
	const a = $origin.create(A);
	const { n } = a.config;
	let { n: copy } = a.box;
</script>
<button onclick={a.bump}>{n} {copy}</button>
