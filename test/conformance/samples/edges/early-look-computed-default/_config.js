export default {
	client({ text, click }) {
		text('aaa'); click(); text('bbb');
	},
	server({ text }) {
		text('aaa');
	}
};
