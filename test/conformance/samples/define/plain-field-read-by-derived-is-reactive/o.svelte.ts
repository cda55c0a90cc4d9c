export const Door = $origin({
	_open: false,
	_visits: [] as number[],
	get sign() { return $derived(`${this._open ? 'open' : 'shut'} ${this._visits.length}`) },
	enter() { this._open = true; this._visits = [...this._visits, 1] }
});
