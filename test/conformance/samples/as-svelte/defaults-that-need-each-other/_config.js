export default {
	client({ m, eq, throws, development }) {
		eq(m.make({ height: 3 }).props.width, 6);
		eq(m.make({ width: 8 }).props.height, 4);
		throws(() => m.make({}).props.width, !development ? Error : /width|height/);
	}
};
