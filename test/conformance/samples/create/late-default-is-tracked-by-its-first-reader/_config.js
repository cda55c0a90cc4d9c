export default {
	client({ log, text, click, eq }) {
		eq(log, []);
		click('#drop');
		click('#add');
		click('#add');
		text('x,x', 'p');
		eq(log, ['default']);
	}
};
