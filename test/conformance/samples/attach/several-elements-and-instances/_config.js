export default {
	client({ log, eq }) {
		eq(log.filter((line) => line !== 'mark').sort(), ['tint blue', 'tint red', 'tint red']);
	}
};
