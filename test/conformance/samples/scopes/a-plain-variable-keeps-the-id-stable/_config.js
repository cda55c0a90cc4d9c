export default {
	server({ html, eq }) {
		eq(html(), html());
	}
};
