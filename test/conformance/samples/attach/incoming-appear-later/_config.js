export default {
	client({ log, click, ok }) {
		log.length = 0;
		click();
		ok(log.includes('late'));
	}
};
