export default {
	client({ log, el, unmount, eq }) {
		eq({ ...el('p').dataset }, { tint: 'red', mark: 'm' });
		unmount();
		eq(log, ['tint red', 'mark', 'untint red']);
	},
	server({ log, html, eq }) {
		eq(html(), '<p>p</p>');
		eq(log, []);
	}
};
