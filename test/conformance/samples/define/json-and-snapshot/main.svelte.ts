const Note = $origin({
	props: $origin.props({ id: 1 }),
	tags: $state(['a']),
	kind: 'note',
	_secret: $state('x'),
	get size() { return $derived(this.tags.length) },
	clear() { this.tags = [] }
});
export const note = $origin.create(Note);
export const snapshot = () => $state.snapshot(note);
