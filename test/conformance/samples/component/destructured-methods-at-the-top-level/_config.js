export default {
	client({ text, click }) {
		text('4 up');
		click('#inner');
		click('#outer');
		text('6 up');
	}
};
