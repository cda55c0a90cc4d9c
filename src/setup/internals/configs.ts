// Where svelte-check and the language server look for a component's config.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ENDINGS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'];

export const configsIn = (folder: string, tool: 'vite' | 'svelte'): string[] =>
	ENDINGS.map((ending) => join(folder, `${tool}.config.${ending}`)).filter(existsSync);

/** Those of the nearest folder above a path that has any. */
export function nearestConfigs(path: string): string[] {
	const folder = dirname(path);
	const found = [...configsIn(folder, 'vite'), ...configsIn(folder, 'svelte')];
	return found.length > 0 || folder === path ? found : nearestConfigs(folder);
}
