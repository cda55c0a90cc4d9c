export default {
	client({ m, eq, ok }) {
		for (const each of m.made) { each.flip(); ok(each.props.on && each instanceof m.Lamp); }
		eq(m.names.filter((name) => m.Lamp[name] !== 0), []); eq(Object.keys(m.Dimmer), []); ok(m.Dimmer.__parents[0] === m.Lamp);
	}
};
