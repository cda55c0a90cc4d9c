export default {
	client({ eq, click, log }) {
		click('#add'); click('#stop'); click('#beat'); eq(log, [0]);
	}
};
