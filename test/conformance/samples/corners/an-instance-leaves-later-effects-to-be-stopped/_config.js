export default {
	client({ eq, click, log }) {
		click('#again');
		eq(log.splice(0), [
			'effect of untracked',
			'after untracked',
			'effect of destroyed',
			'after destroyed'
		]);
		click('#hide');
		eq(log, ['effect of action', 'after action']);
	}
};
