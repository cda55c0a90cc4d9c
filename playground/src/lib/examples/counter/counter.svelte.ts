export class Counter {
	props = $origin.props({
		count: $bindable(0),
		/** How much one press adds or takes away. */
		step: 1
	});

	parity = $derived(this.props.count % 2 === 0 ? 'even' : 'odd');

	set(count: number) {
		this.props.count = count;
	}

	// These are arrows, so that they keep their `this` as event handlers.
	increment = () => this.set(this.props.count + this.props.step);
	decrement = () => this.set(this.props.count - this.props.step);
}
