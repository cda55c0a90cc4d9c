export const Volume = $origin({
	props: $origin.props({ name: 'main', level: $bindable(3) }),
	raise() { this.props.level++ }
});
