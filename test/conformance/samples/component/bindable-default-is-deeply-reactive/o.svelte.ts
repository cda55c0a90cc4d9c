export const Basket = $origin({
	props: $origin.props({ items: $bindable([] as string[]) }),
	add() { this.props.items.push('x') }
});
