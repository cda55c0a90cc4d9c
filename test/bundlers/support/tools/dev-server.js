// Runs Vite's dev server on the config in the working directory.
import { createServer } from 'vite';
import { answer } from './channel.js';

async function start() {
	const server = await createServer({ server: { host: '127.0.0.1', port: 0 } });
	const { hot } = server.environments.client;
	const send = hot.send.bind(hot);
	const payloads = [];
	hot.send = (payload, ...rest) => {
		payloads.push(payload);
		send(payload, ...rest);
	};
	await server.listen();

	const requests = {
		address: () => server.resolvedUrls.local[0],
		payloads: () => payloads.splice(0),
		watched: () => Object.keys(server.watcher.getWatched()),
		async render() {
			await server.ssrLoadModule('/src/server.js');
			return globalThis.main();
		}
	};
	return (request) => requests[request]();
}

answer(start());
