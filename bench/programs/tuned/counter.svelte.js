/** For props that can change. Functions are the cheapest way to pass them: getters cost far more. */
export class Counter {
	#getCount;
	#setCount;
	#getStep;
	clicks = $state(0);
	open = $state(false);
	double = $derived(this.count * 2);

	constructor(getLabel, getCount, setCount, getStep) {
		this.getLabel = getLabel;
		this.#getCount = getCount;
		this.#setCount = setCount;
		this.#getStep = getStep;
	}

	get count() {
		return this.#getCount();
	}

	get step() {
		return this.#getStep();
	}

	increment() {
		this.clicks++;
		this.#setCount(this.count + this.step);
	}

	reset() {
		this.#setCount(0);
	}

	toggle() {
		this.open = !this.open;
	}

	tally() {
		this.clicks = this.count + this.step + this.clicks;
	}
}
