// What the set-up assumes of SvelteKit's and Svelte's Vite plugins.
//
// `svelte-kit sync`, svelte-check, the language server and svelte-package all resolve the Vite
// config, which runs our `config` and `configResolved` hooks. They then take their settings from
// `api.options` of one of these plugins.
import { join, relative, resolve } from 'node:path';
import type { PreprocessorGroup } from 'svelte/compiler';
import type { Plugin, PluginOption, ResolvedConfig } from 'vite';
import { toPosix } from '../../files/paths.js';

const KIT = 'vite-plugin-sveltekit-setup';
const SVELTE = 'vite-plugin-svelte:config';
const OLD_SVELTE = 'vite-plugin-svelte';
const VITEST = ['vitest', 'vitest:config', 'vitest:project', 'vitest:browser'];

export interface ToolOptions {
	preprocess?: PreprocessorGroup | PreprocessorGroup[];
}

interface Tsconfig {
	files?: string[];
	include?: string[];
}

interface KitOptions {
	outDir?: string;
	typescript?: { config?(config: Tsconfig): Tsconfig | void };
}

const named = (plugins: readonly Plugin[], name: string) =>
	plugins.find((plugin) => plugin.name === name);

const isBefore = (version: string | undefined, other: string): boolean =>
	version !== undefined && version.localeCompare(other, 'en', { numeric: true }) < 0;

export const usesKit = (plugins: readonly Plugin[]): boolean => named(plugins, KIT) !== undefined;

/**
 * The settings that the tools will read. The plugins have taken what they need by the time that
 * every `configResolved` hook has been called, so a new `preprocess` list then reaches no build.
 */
export const toolOptions = (plugins: readonly Plugin[]): ToolOptions | undefined =>
	(named(plugins, KIT) ?? named(plugins, SVELTE))?.api?.options;

/** The preprocessors that the user has listed, in any version of the plugins. */
export function listedPreprocessors(plugins: readonly Plugin[]): PreprocessorGroup[] {
	const options: ToolOptions | undefined =
		toolOptions(plugins) ?? (named(plugins, SVELTE) ?? named(plugins, OLD_SVELTE))?.api?.options;
	return [options?.preprocess ?? []].flat();
}

/** SvelteKit's build resolves the config again in workers. */
export const isKitWorker = (): boolean => process.env.SVELTEKIT_FORK !== undefined;

/**
 * Why a config was resolved. The tools resolve it as if for a build. Unlike them, `vite build` and
 * SvelteKit's inner build pass the command line's options. A build taken for a tool loses only time.
 */
export function purposeOf(config: ResolvedConfig): 'tool' | 'dev' | 'build' | 'test' {
	if (isKitWorker()) return 'build';
	if (config.command === 'build') return 'clearScreen' in config.inlineConfig ? 'build' : 'tool';
	return VITEST.some((name) => named(config.plugins, name)) ? 'test' : 'dev';
}

/** The plugins of a config that is not resolved yet. */
export async function flatten(option: PluginOption): Promise<Plugin[]> {
	const value = await option;
	if (!Array.isArray(value)) return value ? [value as Plugin] : [];
	return (await Promise.all(value.map(flatten))).flat();
}

function kitOptions(plugins: readonly Plugin[]): KitOptions & { isFlat: boolean } {
	const options: (KitOptions & { kit?: KitOptions }) | undefined = named(plugins, KIT)?.api
		?.options;
	// SvelteKit 3 has its options at the top, and warns if `kit` is read.
	const isFlat = options !== undefined && 'outDir' in options;
	const { outDir, typescript } = (isFlat ? options : options?.kit) ?? {};
	return { outDir, typescript, isFlat };
}

/** A place in SvelteKit's output. It deletes foreign files from `types`, but not from beside it. */
export function inKitOutput(plugins: Plugin[], root: string, path: string): string | undefined {
	const { outDir } = kitOptions(plugins);
	return outDir && resolve(root, outDir, path);
}

/**
 * Has SvelteKit list a file in the tsconfig that it generates. Returns whether there is a way: the
 * option is deprecated. SvelteKit 2 writes that tsconfig in its own `config` hook, so this must come first.
 */
export function addToKitTsconfig(
	plugins: Plugin[],
	file: string,
	root: string,
	svelteCheck: string | undefined
): boolean {
	const { outDir, typescript, isFlat } = kitOptions(plugins);
	if (!outDir || !typescript) return false;

	const base = isFlat ? join(root, 'node_modules/$app') : resolve(root, outDir);
	const fromBase = (target: string) => toPosix(relative(base, target));
	const withFile = (list: string[] = []) => [...new Set([...list, fromBase(file)])];
	const original = typescript.config;
	typescript.config = (generated) => {
		const config = original?.(generated) ?? generated;
		// Either list turns the default off.
		const include = config.include ?? [fromBase(join(root, '**/*'))];
		// Under `--incremental`, these versions look for a copy of each of `files`, and find none.
		if (isBefore(svelteCheck, '4.7.8')) return { ...config, include: withFile(include) };
		// `files` is safer: the user's tsconfig may replace `include`, and the tools expand that
		// before they resolve the Vite config.
		return { ...config, include, files: withFile(config.files) };
	};
	return true;
}

/** Why the tools will not find the set-up, if they will not. */
export function obstacle(
	plugins: readonly Plugin[],
	svelteCheck: string | undefined
): string | undefined {
	if (usesKit(plugins) && !kitOptions(plugins).outDir) {
		return 'This SvelteKit does not share its options in a known way. Versions from 2.62 do.';
	}
	if (!toolOptions(plugins)) {
		return 'No vite-plugin-svelte shares its options in a known way. Versions from 6 do.';
	}
	if (isBefore(svelteCheck, '4.6')) {
		return `svelte-check ${svelteCheck} does not read the Vite config. Versions from 4.6 do.`;
	}
}
