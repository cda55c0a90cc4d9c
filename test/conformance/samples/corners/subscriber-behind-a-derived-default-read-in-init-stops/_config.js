export default {
	async client({ eq, text, log, unmount }) {
		const wait = () => new Promise((done) => setTimeout(done));
		text('2'); await wait(); unmount(); await wait(); eq(log, ['start', 'stop']);
	}
};
