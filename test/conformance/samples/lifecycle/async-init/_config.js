export default {
	async client({ text, unmount, flush }) {
		await null;
		await null;
		flush();
		text('done');
		unmount();
	}
};
