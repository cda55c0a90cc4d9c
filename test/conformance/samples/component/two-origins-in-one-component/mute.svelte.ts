export const Mute = $origin({
	props: $origin.props({ level: $bindable(3), floor: 0 }),
	mute() { this.props.level = this.props.floor }
});
