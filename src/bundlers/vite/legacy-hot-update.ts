import type { HmrContext, Plugin } from 'vite';
import { OriginError } from '../../compiler/diagnostic.js';
import type { Core } from '../adapter.js';
import { toRollupLog } from '../messages.js';
import { serverHost } from './server-host.js';

const wrapped = new WeakSet<Plugin>();

/**
 * To see what an edit changed, vite-plugin-svelte 5 compiles the text that `read` gives it, past
 * every other plugin. Later versions have no such hook. Vite would not call one of ours to change
 * `read`, as we have `hotUpdate`.
 */
export function expandInLegacyHotUpdate(plugins: readonly Plugin[], core: Core): void {
	const svelte = plugins.find(({ name }) => name === 'vite-plugin-svelte');
	const handler = svelte?.handleHotUpdate;
	if (!svelte || typeof handler !== 'function' || wrapped.has(svelte)) return;
	wrapped.add(svelte);
	svelte.handleHotUpdate = function (update) {
		return handler.call(this, { ...update, read: () => readExpanded(update, core) });
	};
}

async function readExpanded({ file, read, server }: HmrContext, core: Core): Promise<string> {
	const source = await read();
	const target = core.select(file);
	// The transform that follows does the watching and the warning.
	const host = serverHost(server.environments.client);
	try {
		return (target && (await core.expander.expand(source, target, host)))?.code ?? source;
	} catch (error) {
		throw error instanceof OriginError ? toRollupLog(error) : error;
	}
}
