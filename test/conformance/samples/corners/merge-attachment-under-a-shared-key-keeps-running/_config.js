export default {
	client({ log, click, eq }) {
		eq(log, ['+tip', '+menu']);
		log.length = 0;
		click();
		eq(log, ['-tip']);
	}
};
