export default {
	client({ m, log, text, eq, ok }) {
		text('true true');
		log.push(m.make(), m.make());
		eq(new Set(log).size, 10);
		ok(
			log.every((id) => /^[a-z][\w-]*$/i.test(id)),
			log.join()
		);
	}
};
