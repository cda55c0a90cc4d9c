export class Dial {
	props = $origin.props({ start: 1, step: 1, level: $bindable(0), marks: [] as number[] });
	turns = $state(this.props.start);
	double = $derived(this.props.level * 2);
	#name = 'dial';
	static MAX = 11;
	raise = () => { this.props.level += this.props.step; this.turns++; };
	describe() { return `${this.#name} ${this.props.level}`; }
}
