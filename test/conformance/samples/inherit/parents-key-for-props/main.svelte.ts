const A = $origin({ attrs: $origin.props({ a: 0, b: 0, c: 0, d: 0 }), box: $state({ n: 0 }) });
const B = $origin([A], {
	write() {
		const { attrs } = this, alias = this.attrs;
		this.attrs.a = 1; attrs.b = 2; alias.c = 3; this.super.attrs.d = 4; this.box.n = 5;
	}
});
export const b = $origin.create(B);
