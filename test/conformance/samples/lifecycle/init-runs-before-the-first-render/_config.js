export default {
	client({ log, text, click, eq }) {
		text('true');
		click();
		eq(log, ['n=0', 'n=1']);
	},
	server({ log, text, eq }) {
		text('true');
		eq(log, []);
	}
};
