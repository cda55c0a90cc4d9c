export default {
	client({ text, click }) {
		click('p button'); click('b button'); text('b+c c', 'i');
	}
};
