export default {
	client({ m, log, ok }) {
		const kept = { ...console };
		console.log = console.group = console.groupCollapsed = console.groupEnd = () => {};
		try {
			const part = m.make();
			for (const actions of [part.field(), part.arrow(), part.plain, part.cached, log[0]])
				ok(actions.add());
		} finally {
			Object.assign(console, kept);
		}
	}
};
