// Gives the Vite plugin its second job, which is to set up svelte-check and the editor.
import type { Plugin } from 'vite';
import type { SvelteOriginPluginOptions } from '../options.js';
import type { TypeSetup } from './type-setup.js';

type Hook<Name extends keyof Plugin> = Extract<Plugin[Name], (...args: never) => unknown>;

function handlerOf<Name extends 'config' | 'configResolved' | 'configureServer'>(
	plugin: Plugin,
	name: Name
): Hook<Name> | undefined {
	const hook = plugin[name];
	return (typeof hook === 'object' ? hook.handler : hook) as Hook<Name> | undefined;
}

/** The result is still one plugin, which Rollup and Rolldown take too. They call none of these hooks. */
export function withTypeSetup(plugin: Plugin, options: SvelteOriginPluginOptions): Plugin {
	if (options.types === false) return plugin;
	const config = handlerOf(plugin, 'config');
	const configResolved = handlerOf(plugin, 'configResolved');
	const configureServer = handlerOf(plugin, 'configureServer');
	let setup: TypeSetup | undefined;

	return Object.assign(plugin, {
		config: {
			// Ahead of SvelteKit's, which writes the tsconfig.
			order: 'pre',
			async handler(userConfig, environment) {
				const { TypeSetup } = await import('./type-setup.js');
				setup = new TypeSetup(options);
				await setup.prepare(userConfig);
				return config?.call(this, userConfig, environment);
			}
		},
		async configResolved(resolved) {
			// While this waits, the other plugins' hooks are called, and take their options.
			await configResolved?.call(this, resolved);
			await setup?.start(resolved);
		},
		configureServer(server) {
			setup?.follow(server);
			return configureServer?.call(this, server);
		}
	} satisfies Partial<Plugin>);
}
