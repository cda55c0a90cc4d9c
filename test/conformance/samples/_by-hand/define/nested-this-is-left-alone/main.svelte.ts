class Outer {
	props = { n: 1 };
	n = $state(1);
	probe() {
		const inner = { n: 2, props: { n: 3 }, read() { return [this.n, this.props.n] } };
		class Local { n = 4; props = { n: 5 }; read() { return this.props.n } }
		return [this.n, ...inner.read(), new Local().read(), [0].map(() => this.props.n)[0]];
	}
}
export const o = new Outer();
