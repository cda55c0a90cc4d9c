export default {
	client({ text, click }) {
		click(); text('bopen'); click(); text('b'); click(); text('bopen');
	}
};
