class Label { props = $origin.props({ text: $origin.required(), marks: [], size: $bindable(1) }); }
class Weight {
	#unit;
	#size = $state(2);
	given = $derived.by(() => { const self = this; return { text: `5 ${this.#unit}`, get size() { return self.#size; }, set size(to) { self.#size = to; } }; });
	whole = $origin.create(Label, this.given);
	spread = $origin.create(Label, { marks: [1], ...this.given });
	constructor(unit) { this.#unit = unit; }
}
export const weight = new Weight('kg');
