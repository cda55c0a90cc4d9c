export default {
	client({ text, click }) {
		click(); text('k102');
	}
};
