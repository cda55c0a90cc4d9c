export default {
	client({ m, eq }) {
		m.dial.raise(); eq(m.outer.level, 14); m.outer.step = 2; m.dial.raise(); eq([m.outer.level, m.dial.double], [34, 68]);
		eq({ ...m.dial.props }, { start: 1, step: 20, level: 34, marks: [] });
	}
};
