export default {
	client({ log, text, click, eq }) {
		text('left left root 3');
		click();
		text('set left root 3 set');
		eq(log, ['root']);
	}
};
