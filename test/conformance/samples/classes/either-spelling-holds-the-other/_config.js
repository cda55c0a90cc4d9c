export default {
	client({ m, eq, warned }) {
		m.room.rack.dial.raise(); m.end(); eq([m.room.rack.props.level, m.room.props.level], [4, 3]);
		m.incomplete(); warned(/`Room` requires the prop "size"/);
	}
};
