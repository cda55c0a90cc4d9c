export default {
	client({ text, click }) {
		click(); text('x3');
	}
};
