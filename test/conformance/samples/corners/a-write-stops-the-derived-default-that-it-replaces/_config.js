export default {
	client({ eq, text, click, log }) {
		click('#rename');
		log.length = 0;
		click('#grow');
		text('mine+');
		eq(log, []);
	}
};
