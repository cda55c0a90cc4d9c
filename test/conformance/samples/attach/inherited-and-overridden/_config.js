export default {
	client({ log, eq }) {
		eq(log.slice().sort(), ['own mark', 'shine', 'tint red']);
	}
};
