export default {
	alias: { '@ui': 'lib' },
	client({ text, click }) {
		click();
		text('flip true');
	}
};
