export default {
	client({ m, eq, ok }) {
		ok(m.Pure()().constructor === m.Pure()().constructor);
		eq([m.Capturing()().id, m.Capturing()().id], [1, 1]);
		eq(m.OnCurrent()().which, 1);
		m.swap();
		eq(m.OnCurrent()().which, 2);
	}
};
