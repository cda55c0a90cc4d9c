export default {
	client({ text, click }) {
		click();
		text('go p');
	}
};
