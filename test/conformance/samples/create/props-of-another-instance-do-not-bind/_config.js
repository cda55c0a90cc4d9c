export default {
	client({ m, eq }) {
		for (const copy of m.copies) copy.raise();
		eq([m.first.props.level, ...m.copies.map((copy) => copy.props.level)], [5, 6, 6, 6]);
	}
};
