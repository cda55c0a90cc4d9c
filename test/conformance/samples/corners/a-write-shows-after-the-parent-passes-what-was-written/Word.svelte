<script>
	const word = $origin.component($origin({ props: $origin.props({ value: 'none' }), add() { this.props.value += '!'; } }));
</script>
<button onclick={word.add}>{word.props.value}</button>
