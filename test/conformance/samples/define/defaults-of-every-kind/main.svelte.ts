const short = 1;
export const A = $origin({
	props: $origin.props({ short, min: -1, max: this.props.min + 10, format(n) { return `#${n}` }, async *[`each`]() { yield 1 }, point: { x: 1 }, both: (0, 2) })
});
export const a = $origin.create(A, { min: 5 });
