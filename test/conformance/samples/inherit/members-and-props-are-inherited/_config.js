export default {
	client({ text, click }) {
		text('1mm 0 1');
		click();
		text('12mm 2 12');
	},
	server({ text }) {
		text('1mm 0 1');
	}
};
