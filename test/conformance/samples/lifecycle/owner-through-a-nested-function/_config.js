export default {
	client({ m, log, eq }) {
		m.outer.parent.add();
		log.length = 0;
		m.stop();
		m.outer.parent.later().make();
		eq(log, ['end method', 'end parent', 'end field', 'end default', 'init late', 'end late']);
	}
};
