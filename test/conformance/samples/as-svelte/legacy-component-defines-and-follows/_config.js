export default {
	client({ log, text, click, el, unmount, eq }) {
		text('0 0 0');
		click();
		text('1 2 1');
		eq(el('button').className, 'a n1');
		unmount();
		eq(log, [1, 'x!', 'end']);
	},
	server({ text }) {
		text('0 0 0');
	}
};
