// Init reads nothing on behalf of the effect, and the instance ends when the effect re-runs.
export default {
	client({ log, click, eq }) {
		click('#other');
		eq(log, ['init 0']);
		click('#round');
		eq(log, ['init 0', 'end', 'init 1']);
	}
};
