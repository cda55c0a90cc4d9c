export default {
	client({ m, eq }) {
		m.v.props.name = 'b';
		m.v.raise();
		eq({ ...m.mix.tracks[0] }, { name: 'b', level: 2 });
	}
};
