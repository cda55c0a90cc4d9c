export default {
	client({ log, text, click, eq }) {
		click();
		text('2 2');
		eq(log, ['mounted']);
	},
	server({ text }) {
		text('1 1');
	}
};
