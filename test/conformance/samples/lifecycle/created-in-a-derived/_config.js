export default {
	client({ log, text, click, unmount, eq }) {
		click();
		text('r1');
		unmount();
		eq(log, ['init r0', 'end r0', 'init r1', 'end r1']);
	}
};
