// In a build, modules import the runtime's runes from one file, so Svelte compiles them only once.

/** It passes for a file in the root: Svelte's plugin skips virtual ids, and no one externalises it. */
export const KITS_SPECIFIER = '/svelte-origin-runes.svelte.js';

export const KITS_PATTERN = /\/svelte-origin-runes\.svelte\.js$/;

type SvelteOptions = { experimental?: { compileModule?: object } };

/** The specifier of that file, if Svelte's plugin is sure to compile it: its filter is the default. */
export function sharedKits(
	plugins: readonly { name: string; api?: { options?: SvelteOptions } }[]
) {
	const svelte = plugins.find(
		({ name, api }) => name.startsWith('vite-plugin-svelte') && api?.options
	);
	return svelte && !svelte.api?.options?.experimental?.compileModule ? KITS_SPECIFIER : undefined;
}
