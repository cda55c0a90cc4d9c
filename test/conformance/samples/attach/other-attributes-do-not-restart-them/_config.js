export default {
	client({ log, el, click, eq }) {
		log.length = 0;
		click();
		eq([el('button').title, log], ['1', []]);
	}
};
