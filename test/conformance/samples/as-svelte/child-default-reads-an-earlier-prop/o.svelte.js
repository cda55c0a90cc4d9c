export const Base = $origin({
	props: $origin.props({ step: 1, label: 'base' }),
	n: $state(0),
	add() { this.n += this.props.step; },
	get text() { return $derived('n' + this.n); }
});
