const Draft = $origin({
	props: $origin.props({ title: 'untitled' }),
	text: $state(this.props.title),
	copy: $state(this.text + '!')
});
export const d = $origin.create(Draft, { title: 'plan' });
