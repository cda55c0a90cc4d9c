export default {
	client({ text, click }) {
		click();
		text('a true true');
	},
	server({ text }) {
		text('a false false');
	}
};
