import { dirname, isAbsolute, join, resolve } from 'node:path';
import { checkPaths, type ResolverOptions } from '../options.js';
import { matchAliases, type AliasMatcher } from './aliases.js';
import { findNearest } from './find.js';
import { createSvelteConfigReader } from './svelte-config.js';

export type { ResolverOptions };

/** The absolute path of the file that `importer` means by `specifier`, if there is one. */
export type Resolver = (specifier: string, importer: string) => Promise<string | undefined>;

interface Config {
	option: 'svelteConfig' | 'tsconfig';
	names: string[];
	read(file: string): Promise<AliasMatcher>;
}

// These load native code and a parser, which a build that never gets here should not pay for.
const loadLookup = () => import('./lookup.js');
const loadTsconfigPaths = () => import('./tsconfig-paths.js');

/**
 * Resolves imports with no bundler: through `aliases`, `kit.alias`, tsconfig `paths`, and package
 * `imports` and `exports`, in that order. It remembers nothing, so it is never stale.
 */
export function createResolver(options: ResolverOptions = {}): Resolver {
	const root = resolve(options.root ?? '.');
	const ownAliases = matchAliases(options.aliases ?? {}, root);
	const detects = options.autoDetectAliases ?? true;
	const configs: Config[] = [
		{
			option: 'svelteConfig',
			names: ['js', 'ts', 'mjs', 'mts', 'cjs'].map((ending) => `svelte.config.${ending}`),
			read: createSvelteConfigReader()
		},
		{
			option: 'tsconfig',
			names: ['tsconfig.json', 'jsconfig.json'],
			read: async (file) => (await loadTsconfigPaths()).readTsconfigPaths(file)
		}
	];

	function locate({ option, names }: Config, directory: string): string | undefined {
		const named = options[option];
		if (named !== undefined) return resolve(root, named);
		// A package's own configs say nothing about its published files, and must not be run.
		const project = directory.replace(/[\\/]node_modules[\\/].*/, '');
		return findNearest(project, names) ?? findNearest(root, names);
	}

	return async (specifier, importer) => {
		const { lookUp } = await loadLookup();
		const directory = dirname(resolve(importer));
		const first = (paths: string[]) => paths.map((path) => lookUp(path, directory)).find(Boolean);
		if (isAbsolute(specifier) || /^\.\.?(\/|$)/.test(specifier)) return first([specifier]);

		let found = first(ownAliases(specifier));
		if (found || !detects) return found ?? first([specifier]);

		checkPaths(options, root);
		let failure: Error | undefined;
		for (const config of configs) {
			const file = locate(config, directory);
			if (!file) continue;
			try {
				found = first((await config.read(file))(specifier));
				if (found) return found;
			} catch (cause) {
				failure ??= unreadable(file, specifier, cause);
			}
		}

		// SvelteKit's default holds with no config too.
		const project = dirname(findNearest(directory, ['package.json']) ?? join(root, 'package.json'));
		found = first([specifier, ...matchAliases({ $lib: 'src/lib' }, project)(specifier)]);
		// A broken config matters only if the import needed it.
		if (!found && failure) throw failure;
		return found;
	};
}

function unreadable(file: string, specifier: string, cause: unknown): Error {
	return new Error(
		`[svelte-origin] Cannot read ${file} to resolve "${specifier}": ${String(cause)}\n` +
			'Mend that file, or list the import in the "aliases" option.',
		{ cause }
	);
}
