export const Volume = $origin({
	props: $origin.props({ name: 'main', level: $bindable(3) }),
	get percent() { return $derived(this.props.level * 10) },
	raise() { this.props.level += 1 }
});
export const Field = $origin({ id: $props.id() });
