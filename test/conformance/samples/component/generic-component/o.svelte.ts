export const Choice = <T>() => $origin({
	props: $origin.props({ options: [] as T[], chosen: $bindable<T | null>(null) }),
	first() { this.props.chosen = this.props.options[0] ?? null }
});
