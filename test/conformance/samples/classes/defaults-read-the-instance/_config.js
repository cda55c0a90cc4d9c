export default {
	client({ m, eq, ok }) {
		eq([m.card.props.title, m.card.props.hint], ['Add a', '*a']); m.source.name = 'b'; eq([m.card.props.title, m.card.props.hint], ['Add a', '*b']);
		eq(m.card.hintId, `${m.card.props.id}-hint`); ok(m.card.props.id !== m.other.props.id);
	}
};
