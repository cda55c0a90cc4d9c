<script>
	let { factor } = $props();
	let offset = $state(0);
	const it = $origin.component($origin({ props: $origin.props({ n: factor }), get total() { return $derived(this.props.n * factor + offset) } }));
</script>
<button onclick={() => offset++}>{it.total}</button>
