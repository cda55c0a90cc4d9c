export default {
	client({ text }) {
		text('each const snippet main volume.props.name');
	}
};
