export default {
	client({ text, click, warned }) {
		click();
		text('move Rome');
		warned(/ownership_invalid_mutation/);
	}
};
