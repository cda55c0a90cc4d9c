class Price {
	props = $origin.props({ sign: '$', format(amount) { return this.sign + amount; } });
	show() { return this.props.format(3); }
}
export const price = $origin.create(Price, { sign: '£' });
