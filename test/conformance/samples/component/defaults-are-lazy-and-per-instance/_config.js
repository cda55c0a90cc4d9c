export default {
	client({ text }) {
		text('id1/id1 mine/mine id2/id2');
	},
	server({ text }) {
		text('id1/id1 mine/mine id2/id2');
	}
};
