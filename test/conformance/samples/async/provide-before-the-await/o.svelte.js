export const wait = (v) => new Promise((r) => setTimeout(r, 1, v));
export const Thread = $origin({
	props: $origin.props({ comments: [], title: $bindable('t'), page: 1 }),
	get count() { return $derived(this.props.comments.length); },
	next() { this.props.page++; }
});
export const Live = $origin({ props: $origin.props({ id: 0 }), n: $state(0) }, function () {
	const id = this.props.id;
	log.push('+' + id);
	$effect(() => { log.push('n' + this.n); });
	return () => log.push('-' + id);
});
