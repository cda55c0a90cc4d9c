import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { inspect } from 'node:util';

/** How imports are followed to an origin's definition, besides asking the bundler. */
export interface ResolverOptions {
	/** Base of the relative paths in these options. Default: the bundler's root, or the working directory. */
	root?: string;
	/** Import prefixes and their paths, such as `{ $lib: 'src/lib' }`. They win over any other alias. */
	aliases?: Record<string, string>;
	/** Whether to read aliases from the tsconfig and the Svelte config. Default: `true`. */
	autoDetectAliases?: boolean;
	/** The tsconfig to read `paths` from. Default: the one nearest to the importing file. */
	tsconfig?: string;
	/** The Svelte config to read `kit.alias` from. Default: the one nearest to the importing file. */
	svelteConfig?: string;
}

export interface SvelteOriginPreprocessOptions extends ResolverOptions {
	/** Logs each expanded file, and the files that its props were read from. */
	debug?: boolean;
	/** Writes each expanded file to `<name>.transformed.txt`. */
	outputTransformed?: boolean;
	/** The folder for those files. Default: beside their sources. */
	outputDir?: string;
}

/** Globs, absolute or relative to `root`, and regular expressions for the absolute path. */
export type FilterPattern = string | RegExp | readonly (string | RegExp)[] | null;

export interface SvelteOriginPluginOptions extends SvelteOriginPreprocessOptions {
	/** File endings to expand, besides `.svelte` and the Svelte modules (`.svelte.ts` and the like). */
	extensions?: readonly string[];
	/** Expands only the files that match. */
	include?: FilterPattern;
	/** Leaves the files that match alone. */
	exclude?: FilterPattern;
	/** Whether the Vite plugin sets up svelte-check and the editor. Default: `true`. */
	types?: boolean;
}

interface Rule {
	expected: string;
	accepts(value: unknown): boolean;
}

const isText = (value: unknown) => typeof value === 'string' && value !== '';
const isRecord = (value: unknown): value is object =>
	Object.prototype.toString.call(value) === '[object Object]';

const flag: Rule = { expected: 'true or false', accepts: (value) => typeof value === 'boolean' };
const path: Rule = { expected: 'a path', accepts: isText };
const patterns: Rule = {
	expected: 'a glob, a regular expression or an array of them',
	accepts: (value) =>
		value === null || [value].flat().every((item) => isText(item) || item instanceof RegExp)
};

export const PREPROCESS_RULES: Record<keyof SvelteOriginPreprocessOptions, Rule> = {
	debug: flag,
	outputTransformed: flag,
	outputDir: path,
	root: path,
	aliases: {
		expected: "an object of paths, such as { $lib: 'src/lib' }",
		accepts: (value) => isRecord(value) && Object.values(value).every(isText)
	},
	autoDetectAliases: flag,
	tsconfig: path,
	svelteConfig: path
};

export const PLUGIN_RULES: Record<keyof SvelteOriginPluginOptions, Rule> = {
	...PREPROCESS_RULES,
	extensions: {
		expected: "an array of file endings, such as ['.origin.ts']",
		accepts: (value) => Array.isArray(value) && value.every(isText)
	},
	include: patterns,
	exclude: patterns,
	types: flag
};

/** Throws an error that names the first unknown or ill-typed option. */
export function checkOptions(options: unknown, rules: Record<string, Rule>): void {
	if (options === undefined) return;
	if (!isRecord(options)) {
		throw new TypeError(`[svelte-origin] The options must be an object, not ${inspect(options)}.`);
	}
	for (const [name, value] of Object.entries(options)) {
		const rule = Object.hasOwn(rules, name) ? rules[name] : undefined;
		if (!rule) {
			const known = Object.keys(rules).join(', ');
			throw new TypeError(`[svelte-origin] Unknown option "${name}". The options are ${known}.`);
		}
		if (value !== undefined && !rule.accepts(value)) {
			throw new TypeError(
				`[svelte-origin] Option "${name}" must be ${rule.expected}, not ${inspect(value)}.`
			);
		}
	}
}

/** Throws an error that names the first option whose file or folder is missing. */
export function checkPaths(options: ResolverOptions, root: string): void {
	for (const name of ['root', 'tsconfig', 'svelteConfig'] as const) {
		if (options[name] === undefined) continue;
		const path = name === 'root' ? root : resolve(root, options[name]);
		if (existsSync(path)) continue;
		throw new Error(`[svelte-origin] Option "${name}" names ${path}, which does not exist.`);
	}
}
