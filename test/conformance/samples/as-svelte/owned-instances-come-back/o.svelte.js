const Part = $origin({ props: $origin.props({ name: '' }), n: $state(0) }, function () {
	const { name } = this.props;
	log.push('+' + name);
	$effect(() => { log.push(name + this.n); });
	return () => log.push('-' + name);
});
export const Whole = $origin({
	field: $origin.create(Part, { name: 'field' }),
	props: $origin.props({ given: $origin.create(Part, { name: 'default' }) }),
	add() { this.later = $origin.create(Part, { name: 'later' }); },
	drop() { $origin.destroy(this.field); }
}, function () {
	log.push('+whole');
	$origin.create(Part, { name: 'init' });
	return () => log.push('-whole');
});
