export const Choice = $origin({
	props: $origin.props({ value: $bindable(this.props.type === 'single' ? '' : []), type: 'single' })
});
