const Alias = $origin({
	props: $origin.props({ a: 0, b: 0, c: 0 }),
	async write() {
		const { props } = this, self = this, p = this.props;
		await null;
		props.a = 1; self.props.b = 2; p['c'] = 3;
	}
});
export const x = $origin.create(Alias);
