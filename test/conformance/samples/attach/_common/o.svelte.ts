export const Paint = $origin({
	props: $origin.props({ colour: 'red' }),
	_mark: 'm',
	$tint(node: HTMLElement) {
		const colour = this.props.colour;
		node.dataset.tint = colour;
		log.push(`tint ${colour}`);
		return () => log.push(`untint ${colour}`);
	},
	$mark(node: HTMLElement) { node.dataset.mark = this._mark; log.push('mark') }
});
