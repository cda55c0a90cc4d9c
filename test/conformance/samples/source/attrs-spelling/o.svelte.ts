export const Old = $origin({
	props: $attrs({ name: 'old', n: $bindable(0) }),
	bump() { this.props.n++ }
});
