export default {
	client({ text, click, el, eq }) {
		text('+ 30 default 30 side row');
		click();
		text('+ 40 default 40 side row');
		eq(el('[title]').title, 'side');
	},
	server({ text }) {
		text('+ 30 default 30 side row');
	}
};
