export const Pick = $origin({
	props: $origin.props({ a: $bindable<string>(), b: $bindable(undefined as string | undefined) }),
	choose() { this.props.a = 'A'; this.props.b = 'B' }
});
