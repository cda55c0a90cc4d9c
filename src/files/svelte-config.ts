import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { matchAliases, type AliasMatcher } from './aliases.js';

interface SvelteConfig {
	kit?: { alias?: Record<string, string>; files?: { lib?: string; src?: string } };
}

const running = new Set<string>();

/**
 * Returns a reader of `kit.alias` and `$lib`. Reading runs the config, which makes a preprocessor
 * and so another reader. That one must not wait for the config that is waiting for it.
 */
export function createSvelteConfigReader(): (file: string) => Promise<AliasMatcher> {
	const makers = new Set(running);

	return async (file) => {
		const { kit } = makers.has(file) && running.has(file) ? {} : await run(file);
		const $lib = kit?.files?.lib ?? `${kit?.files?.src ?? 'src'}/lib`;
		return matchAliases({ $lib, ...kit?.alias }, dirname(file));
	};
}

async function run(file: string): Promise<SvelteConfig> {
	// Node runs a URL once, so this query reruns an edited config, and only an edited one.
	const url = `${pathToFileURL(file).href}?svelte-origin=${statSync(file).mtimeMs}`;
	running.add(file);
	try {
		const module: { default?: SvelteConfig } = await import(/* @vite-ignore */ url);
		return module.default ?? {};
	} finally {
		running.delete(file);
	}
}
