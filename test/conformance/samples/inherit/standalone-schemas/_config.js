export default {
	client({ text, click }) {
		click();
		text('none untitled own false true');
	}
};
