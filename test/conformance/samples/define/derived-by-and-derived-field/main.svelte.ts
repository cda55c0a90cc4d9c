const Stats = $origin({
	values: $state([1, 2]),
	size: $derived(this.values.length),
	get total() { return $derived.by(() => { let t = 0; for (const v of this.values) t += v; return t }) },
	get mean() { return $derived(this.total / this.size) }
});
export const s = $origin.create(Stats);
