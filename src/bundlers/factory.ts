import type { UnpluginContextMeta, UnpluginFactory } from 'unplugin';
import type { SvelteOriginPluginOptions } from '../options.js';
import { EXPANSION_HINT } from '../transform/hint.js';
import type { Adapter, Core } from './adapter.js';
import { esbuildAdapter } from './esbuild/adapter.js';
import { Expander, NAME, type Target } from './expander.js';
import { pluginOutput, type OutputOptions } from './output.js';
import { rollupAdapter } from './rollup.js';
import { createSelector } from './select.js';
import { viteAdapter } from './vite/adapter.js';
import { webpackAdapter } from './webpack.js';

const ADAPTERS: Record<string, (core: Core, meta: UnpluginContextMeta) => Adapter> = {
	vite: viteAdapter,
	rollup: rollupAdapter,
	rolldown: rollupAdapter,
	esbuild: esbuildAdapter,
	webpack: webpackAdapter,
	rspack: webpackAdapter
};

/** Decides which files are expanded, and that this comes first. An adapter does the rest. */
export const factory: UnpluginFactory<SvelteOriginPluginOptions | undefined, false> = (
	options = {},
	meta
) => {
	const output = (): OutputOptions => ({ ...options, root: expander.root });
	const expander: Expander = new Expander(options, output);
	const selector = createSelector(options, () => expander.root);
	function select(id: string): Target | undefined {
		const target = selector.select(id);
		return target && { bundled: true, ...target };
	}
	const { transform, hooks } = ADAPTERS[meta.framework]!({ expander, ...selector, select }, meta);
	pluginOutput.current = output;

	return {
		name: NAME,
		enforce: 'pre',
		transform: transform && {
			order: 'pre',
			filter: { id: selector.hint, code: EXPANSION_HINT },
			handler(code, id) {
				const target = select(id);
				return target && transform(this, code, target);
			}
		},
		...hooks
	};
};
