export default {
	client({ m, throws, development }) {
		throws(() => m.x.add(), TypeError);
		if (development) throws(() => m.x.add(), /\bad\b/);
	}
};
