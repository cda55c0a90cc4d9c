export default {
	client({ log, text, click, eq }) {
		log.length = 0;
		click();
		text('2');
		eq(log, []);
	}
};
