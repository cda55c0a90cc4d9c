export default {
	client({ text, click }) {
		click('#t');
		click('#n');
		text('4', 'b');
	}
};
