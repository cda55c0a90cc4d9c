export default {
	client({ m, eq }) {
		eq({ ...m.chip.props }, { size: 'm', text: 'a' }); eq({ ...m.badge.props }, { size: 'm', tone: 'red' });
	}
};
