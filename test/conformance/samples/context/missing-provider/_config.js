export default {
	client({ log, text, ok }) {
		text('true');
		ok(/Tabs/.test(log[0]) && /provide/.test(log[0]), log[0]);
	}
};
