export default {
	client({ eq, type, log }) {
		type('p input', 'a'); type('b input', 'b'); type('i input', 'c'); eq(log, ['a', 'b']);
	}
};
