const A = $origin({
	props: $origin.props({ a: 1, b: 1, c: null, d: 1, e: 1, f: 1, Kind: Map }),
	write(key) {
		[this.props.a, { b: this.props.b = 5 }] = [2, {}];
		this.props.c ??= 3;
		for (this.props.d of [4]);
		this.props[key] = 6;
		Object.assign(this.props, { f: 7 });
		return new this.props.Kind().size;
	}
});
export const a = $origin.create(A);
