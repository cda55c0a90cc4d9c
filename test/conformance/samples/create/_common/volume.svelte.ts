export const Volume = $origin({
	props: $origin.props({ name: 'main', level: $bindable(3), step: 1, tags: [] as string[] }),
	get percent() { return $derived(this.props.level * 10) },
	raise() { this.props.level += this.props.step }
});
