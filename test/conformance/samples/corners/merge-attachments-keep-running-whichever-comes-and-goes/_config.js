export default {
	client({ log, click, eq }) {
		eq(log.splice(0), ['+b']);
		for (const expected of [['+a'], ['+c'], [], ['-b'], ['-a']]) {
			click();
			eq(log.splice(0), expected);
		}
	}
};
