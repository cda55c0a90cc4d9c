/** Answers the parent's `ask`. Requests that come before `handler` has resolved wait for it. */
export function answer(handler) {
	process.on('disconnect', () => process.exit());
	process.on('message', async ({ id, request }) => {
		try {
			process.send({ id, value: await (await handler)(request) });
		} catch (error) {
			process.send({ id, error: String(error?.stack ?? error) });
		}
	});
}
