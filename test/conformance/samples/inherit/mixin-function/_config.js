export default {
	client({ text, click }) {
		click();
		text('turn 3');
	}
};
