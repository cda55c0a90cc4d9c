export default {
	client({ text, click }) {
		click(); text('write 8');
	}
};
