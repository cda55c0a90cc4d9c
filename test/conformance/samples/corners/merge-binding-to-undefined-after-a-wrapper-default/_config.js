export default {
	client({ text, click }) {
		text('water', 'button');
		click();
		text('tea', 'button');
		text('tea', 'p');
	}
};
