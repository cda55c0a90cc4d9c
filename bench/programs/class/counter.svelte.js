export class Counter {
	props = $origin.props({ label: 'Count', count: $bindable(0), step: 1 });
	clicks = $state(0);
	open = $state(false);
	double = $derived(this.props.count * 2);

	increment() {
		this.clicks++;
		this.props.count += this.props.step;
	}

	reset() {
		this.props.count = 0;
	}

	toggle() {
		this.open = !this.open;
	}

	tally() {
		this.clicks = this.props.count + this.props.step + this.clicks;
	}
}
