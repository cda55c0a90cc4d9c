export default {
	client({ eq, click, log }) {
		eq(log.splice(0).length, 3); click(); eq(log, []);
	}
};
