// Loads a module from a dev server as a browser would: over HTTP, and afresh for each visit.
import { SourceTextModule } from 'node:vm';
import { installDom } from '../../support/conformance-run.js';
import { answer } from './tools/channel.js';

// The real client needs a browser's WebSocket.
const HOT_CLIENT = `
	const ignore = () => {};
	export const createHotContext = () => ({ data: {}, accept: ignore, acceptExports: ignore, prune: ignore, on: ignore });
	export { ignore as updateStyle, ignore as removeStyle };`;

async function download(url) {
	if (url.endsWith('/@vite/client')) return HOT_CLIENT;
	const response = await fetch(url);
	if (!response.ok) throw new Error(`${response.status} for ${url}`);
	return response.text();
}

installDom();

answer(async (entry) => {
	const modules = new Map();
	const load = (url) => {
		if (!modules.has(url)) {
			modules.set(
				url,
				download(url).then((code) => new SourceTextModule(code, { identifier: url }))
			);
		}
		return modules.get(url);
	};
	const module = await load(entry);
	await module.link((specifier, { identifier }) => load(new URL(specifier, identifier).href));
	await module.evaluate();
	return globalThis.main();
});
