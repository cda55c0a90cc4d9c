export const Meter = $origin({
	n: $state(0),
	_reads: 0,
	get shown() { this._reads++; return this.n }
});
