class Label { props = $origin.props({ text: $origin.required() }); }
class Weight {
	props = $origin.props({ value: 5 });
	#unit;
	text = $derived(`${this.props.value} ${this.#unit}`);
	label = $origin.create(Label, { text: this.text });
	constructor(unit) { this.#unit = unit; }
}
export const weight = $origin.create(Weight, {}, 'kg');
