export default {
	client({ eq, log, development }) {
		if (development) eq(log.map((message) => /Make it `\$bindable`|Pass it with `\$origin.bind`/.exec(message)?.[0]), ['Pass it with `$origin.bind`']);
	}
};
