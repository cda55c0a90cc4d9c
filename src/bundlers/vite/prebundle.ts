import type { Plugin as EsbuildPlugin } from 'esbuild';
import type { Plugin } from 'rollup';
import type { DepOptimizationOptions, DevEnvironment } from 'vite';
import { EXPANSION_HINT } from '../../transform/hint.js';
import type { Core } from '../adapter.js';
import { setUpEsbuild } from '../esbuild/adapter.js';
import { NAME } from '../expander.js';
import { rollupHooks, transformModule } from '../rollup.js';

/** Prebundling runs none of Vite's plugins, and dependencies may hold macros. */
export function expandInPrebundle(
	optimizeDeps: DepOptimizationOptions,
	core: Core,
	usesRolldown: boolean
): void {
	// These objects can be shared between environments and with the user's own config.
	const key = usesRolldown ? 'rolldownOptions' : 'esbuildOptions';
	const options: { plugins?: unknown } = optimizeDeps[key] ?? {};
	const plugin = usesRolldown ? forRolldown(core) : forEsbuild(core);
	Object.assign(optimizeDeps, {
		[key]: { ...options, plugins: [plugin, options.plugins ?? []].flat() }
	});
}

/** A prebundled file is compiled and may not exist yet, so shapes come from its source. */
export function sourceOfPrebundled(file: string, { depsOptimizer }: DevEnvironment) {
	if (!depsOptimizer?.isOptimizedDepFile(file)) return file;
	// Without this list, which is Vite's own, the import is resolved without the bundler.
	return depsOptimizer.metadata?.depInfoList?.find((dependency) => dependency.file === file)?.src;
}

// The scan for imports gets the same plugins, and needs nothing expanded.
const isScan = (plugins: readonly { name: string }[] = []) =>
	plugins.some(({ name }) => name?.startsWith('vite:dep-scan'));

function forRolldown({ expander, hint, select }: Core): Plugin {
	let scanning = false;
	return {
		name: NAME,
		resolveId: rollupHooks(expander).resolveId,
		buildStart({ plugins }) {
			scanning = isScan(plugins);
		},
		transform: {
			order: 'pre',
			filter: { id: hint, code: EXPANSION_HINT },
			handler(code, id) {
				const target = scanning ? undefined : select(id);
				return target && transformModule(expander, this, code, target);
			}
		}
	};
}

function forEsbuild(core: Core): EsbuildPlugin {
	return {
		name: NAME,
		async setup(build) {
			const { plugins = [] } = build.initialOptions;
			const compilers = plugins.filter(({ name }) => name.startsWith('vite-plugin-svelte'));
			if (!isScan(plugins)) await setUpEsbuild(build, core, compilers);
		}
	};
}
