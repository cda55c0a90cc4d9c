// Runs Vite in the test's own process.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteOrigin } from 'svelte-origin/plugin';
import { createLogger, resolveConfig } from 'vite';
import { expect } from 'vitest';

export const eventually = (read) => expect.poll(read, { timeout: 60_000 });

export function viteConfig(app, plugins = [svelteOrigin(), svelte({ configFile: false })]) {
	const warnings = [];
	const customLogger = { ...createLogger('silent'), warn: (text) => warnings.push(text) };
	return { warnings, config: { root: app.root, configFile: false, customLogger, plugins } };
}

/** Resolves the config as svelte-check does. Returns the preprocessors that it would run. */
export async function loadAsTool(app, plugins) {
	const { config, warnings } = viteConfig(app, plugins);
	const resolved = await resolveConfig(config, 'build');
	const { api } = resolved.plugins.find(({ name }) => name === 'vite-plugin-svelte:config') ?? {};
	return { warnings, preprocessors: [api?.options.preprocess ?? []].flat() };
}
