export default {
	server({ text }) {
		text('s1');
	}
};
