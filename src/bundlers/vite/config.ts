import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { DepOptimizationOptions, EnvironmentOptions, UserConfig } from 'vite';
import { RUNTIME_MODULE } from '../../compiler/detect.js';
import { NAME } from '../expander.js';

// Left to Node, the runtime would import a second copy of Svelte, with a reactivity of its own.
// Older versions of vitest read this setting only here, and not from an environment.
export const sharedConfig = (): UserConfig => ({ ssr: { noExternal: [NAME] } });

export function environmentConfig(
	name: string,
	{ consumer, optimizeDeps = {}, resolve }: EnvironmentOptions,
	root = '.'
): EnvironmentOptions {
	const isClient = (consumer ?? name) === 'client';
	const discovers = !(optimizeDeps.noDiscovery ?? !isClient);
	const excluded = optimizeDeps.exclude?.some((id) => id === NAME || id === RUNTIME_MODULE);
	// Vite's scan sees no import of the runtime, and finding it later reloads the page.
	const prebundles = discovers && !excluded && isInstalled(root);
	return {
		...(resolve?.noExternal !== true && { resolve: { noExternal: [NAME] } }),
		...(prebundles && { optimizeDeps: { include: [RUNTIME_MODULE] } })
	};
}

/**
 * Without `prebundleSvelteLibraries`, vite-plugin-svelte takes us for a component library and lists
 * our CommonJS dependencies for the browser. They are build tools, and one is native.
 */
export function dropToolsFromPrebundle(optimizeDeps: DepOptimizationOptions): void {
	optimizeDeps.include &&= optimizeDeps.include.filter((id) => !id.includes(`${NAME} > `));
}

function isInstalled(root: string): boolean {
	try {
		createRequire(resolve(root, 'package.json')).resolve(RUNTIME_MODULE);
		return true;
	} catch {
		return false;
	}
}
