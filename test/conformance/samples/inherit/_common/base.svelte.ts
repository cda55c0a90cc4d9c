export const Dial = $origin({
	props: $origin.props({ value: $bindable(0), unit: 'x' }),
	_turns: $state(0),
	get reading() { return $derived(`${this.props.value}${this.props.unit}`) },
	turn() { this._turns++; this.props.value++ },
	turnTwice() { this.turn(); this.turn() }
});
