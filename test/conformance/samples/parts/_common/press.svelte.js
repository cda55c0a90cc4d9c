export const Press = $origin({
	props: $origin.props({ id: $props.id() }),
	count: $state(0),
	get attributes() {
		return $derived({ id: this.props.id, type: 'button', title: undefined, class: ['press', { used: this.count > 0 }], style: 'color: red', onclick: this.press });
	},
	press() { log.push('own'); this.count++; },
	$mark() { log.push('attached'); }
});
