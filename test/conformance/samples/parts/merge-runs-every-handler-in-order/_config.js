export default {
	client({ log, text, click, eq }) {
		click();
		click();
		text('2');
		eq(log, ['attached', 'user', 'own', 'user', 'own']);
	}
};
