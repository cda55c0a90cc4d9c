export default {
	client({ eq, m }) {
		eq({ ...m.dial.props }, { step: 5, level: 0, name: 'a' });
	}
};
