<script>
	const Copy = $origin({ props: $origin.props({ done: $bindable(false), open: $bindable(false), tries: 0 }), finish() { this.props.done = this.props.open = true; this.props.tries++; } });
	log.push($origin.component(Copy));
</script>
