export default {
	client({ m, eq }) {
		eq(
			m.all.map((a) => a.read()),
			['pctgq', 'PCtGq', 'PcTgq', 'pctgq']
		);
		eq(Object.keys(m.all[0].props), [
			'__proto__',
			'constructor',
			'toString',
			'$given',
			'a"\\b</script>'
		]);
	}
};
