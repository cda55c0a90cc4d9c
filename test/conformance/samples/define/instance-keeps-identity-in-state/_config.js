export default {
	client({ m, ok }) {
		ok(m.list.includes(m.item));
		ok(m.list[0] === m.item);
	}
};
