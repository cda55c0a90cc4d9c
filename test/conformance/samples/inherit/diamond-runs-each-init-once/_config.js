export default {
	client({ log, text, unmount, eq }) {
		text('11');
		unmount();
		eq(log, ['root', 'l', 'r', 'both', '~both', '~r', '~l', '~root']);
	}
};
