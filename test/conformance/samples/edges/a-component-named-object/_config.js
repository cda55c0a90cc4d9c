export default {
	client({ text, click }) {
		click(); text('true', 'button');
	}
};
