const A = $origin({
	n: $state(2),
	first: $state(this.twice + this.one()),
	get twice() { return $derived(this.n * 2) },
	one() { return 1 }
});
export const a = $origin.create(A);
