export default {
	client({ text, click }) {
		click(); text('a 19 5');
	}
};
