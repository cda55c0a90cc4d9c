export default {
	client({ log, click, unmount, eq }) {
		click();
		unmount();
		eq(log.slice().sort(), ['end field', 'end late', 'init field', 'init late']);
	}
};
