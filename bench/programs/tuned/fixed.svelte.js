/** For props that are plain values: only the one that it writes needs to be state. */
export class FixedCounter {
	clicks = $state(0);
	open = $state(false);
	double = $derived(this.count * 2);

	constructor({ label = 'Count', count = 0, step = 1 }) {
		this.label = label;
		this.count = $state(count);
		this.step = step;
	}

	increment() {
		this.clicks++;
		this.count += this.step;
	}

	reset() {
		this.count = 0;
	}

	toggle() {
		this.open = !this.open;
	}

	tally() {
		this.clicks = this.count + this.step + this.clicks;
	}
}
