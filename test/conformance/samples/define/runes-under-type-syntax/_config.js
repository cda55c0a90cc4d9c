export default {
	client({ text, click }) {
		text('||0|1');
		click();
		text('a|2|3|4');
	}
};
