const Base = $origin({ label: 'base', n: $state(1), save: () => 'saved', run() { return 'ran'; } });
const Middle = $origin([Base], {
	label: 'middle',
	get n() { return this.super.n * 10; }, set n(to) { this.super.n = to; },
	save: () => `${this.super.save()} twice`,
	run: function () { return `${this.super.run()} as ${this.super.label}`; }
});
export const Top = $origin([Middle], { save() { return `${this.super.save()}, ${this.super.super.save()}`; } });
export { Base, Middle };
