export default {
	client({ log }) {
		if (log.some((message) => message.includes('Make it `$bindable`'))) throw new Error(log[0]);
	}
};
