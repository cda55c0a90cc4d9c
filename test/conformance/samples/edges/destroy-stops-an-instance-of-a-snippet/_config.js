export default {
	client({ eq, click, log }) {
		click('#open'); click('#beat'); click('#stop'); click('#beat'); eq(log, [0, 1]);
	}
};
