import { basename, dirname, isAbsolute } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';

const resolver = new ResolverFactory({
	conditionNames: ['svelte', 'import', 'module', 'browser'],
	mainFields: ['svelte', 'module', 'main'],
	extensions: ['.ts', '.js', '.mts', '.mjs'],
	extensionAlias: { '.js': ['.js', '.ts'], '.mjs': ['.mjs', '.mts'] }
});

/** Node's resolution, with the `svelte` condition and TypeScript's endings. */
export function lookUp(specifier: string, directory: string): string | undefined {
	// Files come and go in an editor or a watcher, and nobody tells us.
	resolver.clearCache();
	// Split, so that a `#` or `?` in a folder's name is not read as part of a URL.
	return isAbsolute(specifier)
		? resolver.sync(dirname(specifier), `./${basename(specifier)}`).path
		: resolver.sync(directory, specifier).path;
}
