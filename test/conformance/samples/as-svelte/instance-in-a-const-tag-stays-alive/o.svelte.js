export const Poller = $origin({ props: $origin.props({ id: '' }), n: $state(0) }, function () {
	const id = this.props.id;
	log.push('+' + id);
	$effect(() => { log.push(id + this.n); });
	return () => log.push('-' + id);
});
