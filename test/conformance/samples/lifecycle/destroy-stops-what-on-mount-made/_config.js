export default {
	client({ log, click, eq }) {
		click('#direct');
		click('#method');
		eq(log, ['n=0', 'n=0']);
	}
};
