<script>
	const form = $origin.component($origin({ props: $origin.props({ data: $bindable({ n: 0, list: [] }) }) }));
	const { data } = form.props;
	function add(index) {
		form.props.data.list[index] = 'x'
		form.props.data.n++
	}
</script>
<button class="add" onclick={() => add(0)}>.</button><button class="more" onclick={() => (data.n += 10)}>{data.n}</button>
