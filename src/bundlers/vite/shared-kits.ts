// In a build, modules import the runtime's runes from one file, so Svelte compiles them only once.
import type { Plugin } from 'rollup';
import { kitsModule } from '../../compiler/kits.js';
import { toPosix } from '../../files/paths.js';
import type { Expander } from '../expander.js';
import { rollupHooks } from '../rollup.js';
import { RUNTIME_PATTERN } from '../runtime-file.js';

/** It passes for a file in the root: Svelte's plugin skips virtual ids, and no one externalises it. */
const KITS_SPECIFIER = '/svelte-origin-runes.svelte.js';

const KITS_PATTERN = /\/svelte-origin-runes\.svelte\.js$/;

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

/** Rollup's hooks, and those that serve that file. */
export function hooksWithKits(expander: Expander) {
	const kitsFile = () => toPosix(expander.root) + KITS_SPECIFIER;
	const { resolveId, ...others } = rollupHooks(expander);
	return {
		...others,
		resolveId: {
			...resolveId,
			filter: { id: [RUNTIME_PATTERN, KITS_PATTERN] },
			handler(id, importer, options) {
				if (id === KITS_SPECIFIER) return kitsFile();
				return resolveId.handler.call(this, id, importer, options);
			}
		},
		load: {
			filter: { id: KITS_PATTERN },
			async handler(id) {
				if (id !== kitsFile()) return;
				const { HAS_ABORT_SIGNAL } = await import('../../compiler/svelte-version.js');
				return kitsModule(HAS_ABORT_SIGNAL);
			}
		}
	} satisfies Partial<Plugin>;
}
