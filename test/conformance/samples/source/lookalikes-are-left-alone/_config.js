export default {
	client({ m, eq }) {
		eq(m.words, ['$origin({})', '$origin.create(1)', '\\$origin\\(\\{', 1]);
		eq(
			[m.q.say(), Object.keys(m.q.props)],
			["this.props.text = it's }, $bindable(1)", ['text', 'pattern']]
		);
	}
};
