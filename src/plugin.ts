import { createUnplugin } from 'unplugin';
import { factory } from './bundlers/factory.js';
import { explainMisuse } from './bundlers/misuse.js';
import { checkOptions, PLUGIN_RULES, type SvelteOriginPluginOptions } from './options.js';
import { withTypeSetup } from './setup/vite.js';

export type { SvelteOriginPluginOptions };

// Only what each bundler requires of a plugin is named, so that these types fit any of its
// versions and need none of the other bundlers installed.
type Create<Plugin> = (options?: SvelteOriginPluginOptions) => Plugin;
type RollupPlugin = { name: string };
type EsbuildPlugin = { name: string; setup(build: object): void | Promise<void> };
type WebpackPlugin = { apply(compiler: object): void };

export interface SvelteOrigin extends Create<RollupPlugin> {
	vite: Create<RollupPlugin>;
	rollup: Create<RollupPlugin>;
	rolldown: Create<RollupPlugin>;
	/** List it before esbuild-svelte. */
	esbuild: Create<EsbuildPlugin>;
	webpack: Create<WebpackPlugin>;
	rspack: Create<WebpackPlugin>;
}

const unplugin = createUnplugin(factory);

const vite: Create<RollupPlugin> = (options = {}) => withTypeSetup(unplugin.vite(options), options);

function checked<Plugin>(create: Create<Plugin>): Create<Plugin> {
	return (options) => {
		checkOptions(options, PLUGIN_RULES);
		return create(options);
	};
}

/** Expands the `$origin` macros. Call it for Vite, Rollup or Rolldown, or call a bundler's method. */
export const svelteOrigin: SvelteOrigin = Object.assign(
	checked((options) => explainMisuse(vite(options))),
	{
		vite: checked(vite),
		rollup: checked(unplugin.rollup),
		rolldown: checked(unplugin.rolldown),
		esbuild: checked(unplugin.esbuild),
		webpack: checked(unplugin.webpack),
		rspack: checked(unplugin.rspack)
	}
);

export default svelteOrigin;
