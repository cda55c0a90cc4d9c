export default {
	client({ text, click }) {
		click();
		text('tea', 'button');
		text('tea', 'p');
	}
};
