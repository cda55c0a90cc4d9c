export const Odd = $origin({
	props: $origin.props({ class: 'a', for: 'b', default: $bindable('c'), 'aria-label': 'd', _hidden: 'e', props: 'f', constructor: 'g' })
});
