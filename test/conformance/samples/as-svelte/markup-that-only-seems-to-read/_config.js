export default {
	client({ text, el, eq }) {
		text('k.props.n k.props.n 3 2 2');
		eq(el('p').title, 'k.props.n 11');
	}
};
