export default {
	client({ m, eq }) {
		let level = 1;
		const live = m.Volume({
			get level() {
				return level;
			},
			set level(n) {
				level = n;
			}
		});
		live.raise();
		eq(level, 2);
		const fixed = m.Volume({ level: 5 });
		fixed.raise();
		eq([fixed.percent, m.Volume().percent], [60, 30]);
	}
};
