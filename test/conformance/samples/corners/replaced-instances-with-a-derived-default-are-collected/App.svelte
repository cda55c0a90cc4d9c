<script>
	const Row = $origin({ props: $origin.props({ n: 0, label: $derived(`row ${this.props.n}`) }) });
	let n = $state(0);
	const row = $derived.by(() => { const at = n; const made = $origin.create(Row, { n: at }); log.push(new WeakRef(made)); return made; });
</script>
<button onclick={() => n++}>{row.props.label}</button>
