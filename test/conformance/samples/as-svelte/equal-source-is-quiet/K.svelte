<script>
	const k = $origin.component($origin({ props: $origin.props({ id: 0, other: 0 }), reset() { this.props.id = 0; } }, function () { $effect(() => { log.push('fetch ' + this.props.id); }); }));
</script>
