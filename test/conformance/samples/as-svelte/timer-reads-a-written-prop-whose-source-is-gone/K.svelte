<script>
	const k = $origin.component($origin({ props: $origin.props({ name: '' }), edit() { this.props.name = 'typed'; setTimeout(() => log.push(this.props.name), 1); } }));
</script>
<button id="edit" onclick={k.edit}>{k.props.name}</button>
