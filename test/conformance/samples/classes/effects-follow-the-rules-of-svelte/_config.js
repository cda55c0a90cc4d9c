export default {
	client({ eq, click, log, unmount }) {
		click(); unmount(); eq(log, ['+b', '-b', '+c', '-c']);
	}
};
