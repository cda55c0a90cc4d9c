export default {
	server({ html, eq }) {
		const ids = () => [...html().matchAll(/ id="(.*?)"/g)].map((match) => match[1]);
		eq(new Set(ids()).size, 3);
		eq(ids()[2], 'mine');
		eq(ids(), ids());
	}
};
