export default {
	client({ log, type, eq }) {
		log.length = 0;
		type('input', 'blue');
		eq(log, ['untint red', 'tint blue']);
	}
};
