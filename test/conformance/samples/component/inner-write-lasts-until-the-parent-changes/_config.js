export default {
	client({ text, click, type }) {
		click();
		text('renamed a');
		type('input', 'b');
		text('b b');
	}
};
