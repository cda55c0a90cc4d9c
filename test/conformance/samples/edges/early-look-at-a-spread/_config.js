export default {
	client({ m, eq }) {
		const { whole, spread } = m.weight;
		eq([{ ...whole.props }, spread.props.text], [{ text: '5 kg', marks: [], size: 2 }, '5 kg']);
		whole.props.size = 3; eq(spread.props.size, 3);
	},
	server({ m, eq }) {
		eq(m.weight.spread.props.text, '5 kg');
	}
};
