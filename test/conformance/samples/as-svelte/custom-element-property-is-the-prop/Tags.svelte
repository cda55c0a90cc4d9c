<svelte:options customElement="x-tags" />
<script>
	const list = $origin.component($origin({
		props: $origin.props({ tags: ['a'], size: $bindable(1) }),
		add() { this.props.tags = [...this.props.tags, 'b']; this.props.size++; }
	}));
</script>
<button onclick={list.add}>{list.props.tags}{list.props.size}</button>
