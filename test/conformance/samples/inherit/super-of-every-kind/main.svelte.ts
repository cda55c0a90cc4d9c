const A = $origin({
	n: $state(1), callback: null,
	size: $derived(this.n * 2),
	get value() { return this.n }, set value(to) { this.n = to },
	arrow: (x) => this.n + x
});
const B = $origin([A], {
	n: $state(5),
	size: $derived(this.super.size + 1),
	get value() { return this.super.value * 10 }, set value(to) { this.super.value = to + 1 },
	arrow(x) { const { arrow } = this.super; return arrow(x) + this.super['arrow'](x) },
	missing() { return this.super.missing?.() ?? 'none' },
	state() { this.super.n++; this.callback = () => 'called'; return [this.super.n, this.super.callback()] }
});
export const b = $origin.create(B);
