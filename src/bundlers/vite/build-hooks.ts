import type { Plugin } from 'rollup';
import type { Environment } from 'vite';
import { kitsModule } from '../../compiler/kits.js';
import { toPosix } from '../../files/paths.js';
import type { Expander } from '../expander.js';
import { rollupHooks } from '../rollup.js';
import { RUNTIME_PATTERN } from '../runtime-file.js';
import { RUNTIME_COPIES, withSettledMode } from './settled-mode.js';
import { KITS_PATTERN, KITS_SPECIFIER } from './shared-kits.js';

/** Rollup's hooks, and those that serve the shared runes and the runtime. */
export function buildHooks(expander: Expander) {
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
			filter: { id: [KITS_PATTERN, RUNTIME_COPIES] },
			async handler(id) {
				const { environment } = this as { environment?: Environment };
				if (id !== kitsFile()) return withSettledMode(id, environment);
				const { HAS_ABORT_SIGNAL } = await import('../../compiler/svelte-version.js');
				return kitsModule(HAS_ABORT_SIGNAL);
			}
		}
	} satisfies Partial<Plugin>;
}
