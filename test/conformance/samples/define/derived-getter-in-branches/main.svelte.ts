const A = $origin({
	n: $state(1),
	get sign() {
		if (this.n < 0) return $derived
			('minus');
		return this.n ? $derived.by(() => 'plus',) : 'zero';
	}
});
export const a = $origin.create(A);
