export const Probe = $origin({
	props: $origin.props({ name: 'p' }),
	n: $state(0)
}, function () {
	const name = this.props.name;
	log.push(`init ${name}`);
	return () => log.push(`end ${name}`);
});
export const Watcher = $origin({ n: $state(0), ready: false }, function () {
	this.ready = true;
	$effect(() => { log.push(`n=${this.n}`) });
});
