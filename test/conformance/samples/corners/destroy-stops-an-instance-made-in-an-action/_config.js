export default {
	client({ eq, click, log }) {
		click('#name'); eq(log, ['a0', '-a', 'b0']); log.length = 0; click('#tick'); eq(log, ['b1']);
	}
};
