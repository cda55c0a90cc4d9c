const Sums = $origin({
	a: 1, b: 1, c: 1, d: 1, e: 1, f: 1,
	first() { return this.second(); },
	second(depth = 0) { return depth ? this.a : this.second(1); },
	get getter() { return this.b; },
	arrow: () => this.c,
	times(n) { return n * this.d; },
	aliased() { const self = this; return [1].map(function () { return self.e; })[0]; },
	passed() { return this.f; },
	byChain: $derived(this.first()),
	byGetter: $derived(this.getter),
	get byArrow() { return $derived(this.arrow()); },
	byCallback: $derived.by(() => [1].map(this.times)[0]),
	byAlias: $derived(this.aliased()),
	byName: $derived.by(this.passed)
});
export const sums = $origin.create(Sums);
