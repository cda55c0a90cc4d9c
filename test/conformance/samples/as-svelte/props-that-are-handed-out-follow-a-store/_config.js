export default {
	client({ text, click }) {
		click('#more');
		text('22a');
		click('#rename');
		text('22b');
	}
};
