const key = 'dyn' + 'amic';
const Kit = $origin({
	n: $state(2),
	async later() { await null; return this.n },
	*[Symbol.iterator]() { yield this.n; yield this.n + 1 },
	'with-dash'() { return this.n },
	[key]() { return this.n },
	delete() { return this.n },
	old: function () { return this.n },
	arrow: () => this.n,
	pick<T>(list: T[]): T { return list[this.n]! }
});
export const k = $origin.create(Kit);
