/** As most authors would write it: the props come as an object with accessors. */
export class Counter {
	clicks = $state(0);
	open = $state(false);
	double = $derived(this.props.count * 2);

	constructor(props) {
		this.props = props;
	}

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
