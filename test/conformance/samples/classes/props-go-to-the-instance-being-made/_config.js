export default {
	client({ m, eq, throws }) {
		eq([m.rack.first, m.rack.second, m.rack, m.rack.third].map((each) => each.props.step), [1, 2, 9, 1]);
		throws(m.fail, /no/); eq(new m.Dial().props.step, 1);
	}
};
