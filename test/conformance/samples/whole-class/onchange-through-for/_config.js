export default {
	client({ eq, click, log }) {
		click(); eq(log, [[true, true]]);
	}
};
