export default {
	client({ log, click, eq }) {
		click();
		eq(log.toSorted(), ['attached', 'mine', 'own']);
	}
};
