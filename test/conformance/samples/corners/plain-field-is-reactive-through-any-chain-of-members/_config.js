export default {
	client({ m, eq }) {
		const { sums } = m;
		const deriveds = {
			a: 'byChain',
			b: 'byGetter',
			c: 'byArrow',
			d: 'byCallback',
			e: 'byAlias',
			f: 'byName'
		};
		for (const [field, derived] of Object.entries(deriveds)) {
			eq(sums[derived], 1);
			sums[field] = 2;
			eq(sums[derived], 2, derived);
		}
	}
};
