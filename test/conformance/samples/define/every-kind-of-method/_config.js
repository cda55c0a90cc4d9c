export default {
	async client({ m, eq }) {
		const k = m.k;
		eq(
			[
				await k.later(),
				[...k],
				k['with-dash'](),
				k.dynamic(),
				k.delete(),
				k.old(),
				k.arrow(),
				k.pick([7, 8, 9])
			],
			[2, [2, 3], 2, 2, 2, 2, 2, 9]
		);
	}
};
