export default {
	client({ m, eq, ok }) {
		const { merge, bound } = m;
		const isBound = (object) => !!Object.getOwnPropertyDescriptor(object, 'value')?.set;
		for (const value of [undefined, NaN, null, 0, 'a']) {
			const source = bound(value);
			const merged = merge({ value: 'earlier' }, source, { value: undefined }, {});
			eq(merged.value, value === undefined ? 'earlier' : value);
			merged.value = 'next';
			eq([source.value, merged.value], ['next', 'next']);
			if (value !== undefined) ok(!isBound(merge(bound(value), { value })));
			ok(!isBound(merge(bound(value), { value: null })));
			ok(isBound(merge(merge(bound(value)), { value: undefined })));
		}
		const [replaced, kept, empty] = [bound(1), bound(2), bound(undefined)];
		merge(replaced, kept, empty).value = 3;
		eq([replaced.value, kept.value, empty.value], [1, 3, 3]);

		let name = 'b';
		const classes = merge(
			{ class: 'a' },
			{
				get class() {
					return name;
				},
				set class(next) {
					name = next;
				}
			}
		);
		eq(classes.class, 'a b');
		classes.class = 'c';
		eq([name, classes.class], ['c', 'a c']);
	}
};
