import type { Environment, Plugin } from 'vite';
import type { Adapter, Core } from '../adapter.js';
import { asRollupContext, isRolldown, transformModule } from '../rollup.js';
import { buildHooks } from './build-hooks.js';
import { environmentConfig, dropToolsFromPrebundle, sharedConfig } from './config.js';
import {
	invalidateDependents,
	registerServer,
	transformInServer,
	withDependents
} from './dependents.js';
import { expandInLegacyHotUpdate } from './legacy-hot-update.js';
import { expandInPrebundle } from './prebundle.js';
import { sharedKits } from './shared-kits.js';
import { configureVitest } from './vitest.js';

/** Also serves Rollup and Rolldown, which ignore Vite's hooks and have no environment. */
export function viteAdapter(core: Core): Adapter {
	const { expander } = core;
	const base = buildHooks(expander);
	let root: string | undefined;

	const vite: Partial<Plugin> = {
		// Vite's hooks extend Rollup's, under types of its own, and Vitest's extend Vite's.
		...({ ...base, configureVitest } as object),
		config(config) {
			root = config.root;
			return sharedConfig();
		},
		configEnvironment: (name, config) => environmentConfig(name, config, root),
		configResolved(config) {
			expander.adoptRoot(config.root);
			expandInLegacyHotUpdate(config.plugins, core);
			// Vite 6 calls this hook with no context.
			const usesRolldown = isRolldown(this);
			for (const { optimizeDeps } of Object.values(config.environments ?? {})) {
				dropToolsFromPrebundle(optimizeDeps);
				expandInPrebundle(optimizeDeps, core, usesRolldown);
			}
		},
		configureServer: registerServer,
		async watchChange(file, { event }) {
			await invalidateDependents(this.environment, file, event);
			if (event === 'delete') await expander.forget(file);
		},
		hotUpdate({ file, type, modules }) {
			return withDependents(this.environment, file, type, modules);
		}
	};

	return {
		async transform(unpluginContext, code, target) {
			const context = asRollupContext(unpluginContext);
			const { environment } = context as { environment?: Environment };
			if (environment?.mode !== 'dev') {
				const sourcemap = !environment || Boolean(environment.config.build.sourcemap);
				const kits = environment && sharedKits(environment.config.plugins);
				return transformModule(expander, context, code, { ...target, kits }, { sourcemap });
			}
			// With `experimental.bundledDev`, Rolldown does the watching, as in a build.
			if (environment.config.isBundled) return transformModule(expander, context, code, target);
			return transformInServer(expander, context, environment, code, target);
		},
		hooks: { vite }
	};
}
