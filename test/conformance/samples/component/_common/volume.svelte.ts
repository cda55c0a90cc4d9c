export const Volume = $origin({
	props: $origin.props({
		/** Shown before the level, e.g. "main: 3". */
		name: 'main',
		level: $bindable(3),
		step: 1 as number
	}),
	get percent() { return $derived(this.props.level * 10) },
	raise() { this.props.level += this.props.step },
	rename() { this.props.name = 'renamed' }
});
