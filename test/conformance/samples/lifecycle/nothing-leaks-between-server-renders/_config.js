export default {
	server({ text }) {
		text('111');
		text('111');
	}
};
