export default {
	client({ m, ok }) {
		ok(m.make().text === 'Hi guest');
	}
};
