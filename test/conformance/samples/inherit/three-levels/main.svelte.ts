const A = $origin({ who() { return 'a' } });
const B = $origin([A], { who() { return this.super.who() + 'b' } });
const C = $origin([B], {
	who() { return this.super.who() + 'c' },
	async skip() { await null; return [0].map(() => this.super.super.who())[0] }
});
export const c = $origin.create(C);
