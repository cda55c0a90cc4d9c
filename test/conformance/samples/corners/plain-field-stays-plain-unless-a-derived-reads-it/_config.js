export default {
	client({ log, text, click, ok }) {
		text('10');
		click();
		text('20');
		for (const name of ['memo', 'runs', 'clicks', 'unread']) ok(Object.hasOwn(log[0], name), name);
	}
};
