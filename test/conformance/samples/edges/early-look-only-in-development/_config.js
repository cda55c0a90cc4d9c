export default {
	client({ m, eq }) {
		eq([m.weight.text, m.weight.label.props.text], ['5 kg', '5 kg']);
	}
};
