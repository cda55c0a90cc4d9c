<script>
	const k = $origin.component($origin({ props: $origin.props({ page: 1 }), next() { this.props.page++; } }));
	let { page = 1 } = $props();
</script>
<button id="next" onclick={k.next}>{k.props.page}</button><button id="first" onclick={() => (page = 1)}>/{page}</button>
