export const Dial = $origin({
	props: $origin.props({ level: $bindable(1), label: 'dial', tags: $bindable([]) }),
	turns: $state(0),
	get loud() { return $derived(this.props.level > 5); },
	up() { this.props.level++; this.turns++; },
	tag(t) { this.props.tags.push(t); }
});
