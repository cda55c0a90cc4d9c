export default {
	client({ text, click }) {
		click(); text('2 1 1');
	}
};
