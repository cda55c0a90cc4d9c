export default {
	client({ m, eq }) {
		m.a.step = () => 'spy';
		eq([m.a.run(), m.b.run()], ['spy', 'real']);
	}
};
