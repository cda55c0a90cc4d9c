function describe(size) {
	log.push(size);
	if (size > 1) throw new Error('too big');
	return `size ${size}`;
}

export const Badge = $origin({
	props: $origin.props({ size: 1, label: $derived(describe(this.props.size)) }),
	rename() { this.props.label = 'mine'; }
});
