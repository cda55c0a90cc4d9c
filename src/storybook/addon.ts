// The hooks of a Storybook preset. Storybook 10 does not call the first.
import { ownFile } from '../files/own-package.js';
import type { ResolverOptions } from '../options.js';

/** The name of a Vite plugin that does nothing but show that the addon is listed. */
export const ADDON = 'svelte-origin/storybook';

/** Storybook passes the addon's options among its own, which cannot be sent to a worker. */
export const experimental_docgenProvider = (
	providers: unknown[] = [],
	{ root, aliases, autoDetectAliases, tsconfig, svelteConfig }: ResolverOptions = {}
): unknown[] => [
	...providers,
	{
		moduleSpecifier: ownFile('dist/storybook.js'),
		options: { root, aliases, autoDetectAliases, tsconfig, svelteConfig }
	}
];

export const viteFinal = <Config extends { plugins?: unknown[] }>(config: Config): Config => ({
	...config,
	plugins: [...(config.plugins ?? []), { name: ADDON }]
});
