import { dirname, join } from 'node:path';
import { matchAliases, type AliasMatcher } from '../../files/aliases.js';
import { findNearest } from '../../files/find.js';
import { lookUp } from '../../files/lookup.js';
import { readTsconfigPaths } from '../../files/tsconfig-paths.js';

/**
 * Resolves imports for the file that is linted. A rule cannot wait, so it cannot run a config: of a
 * project's aliases it knows the tsconfig's `paths`, where SvelteKit puts its own, and `$lib`.
 */
export function createSyncResolver(filename: string) {
	let aliases: AliasMatcher | undefined;
	return (specifier: string, importer: string): string | undefined => {
		const isRelative = specifier.startsWith('.');
		const aliased = isRelative ? [] : (aliases ??= aliasesFor(dirname(filename)))(specifier);
		return [...aliased, specifier].map((path) => lookUp(path, dirname(importer))).find(Boolean);
	};
}

function aliasesFor(directory: string): AliasMatcher {
	const manifest = findNearest(directory, ['package.json']) ?? join(directory, 'package.json');
	const lib = matchAliases({ $lib: 'src/lib' }, dirname(manifest));
	const tsconfig = findNearest(directory, ['tsconfig.json', 'jsconfig.json']);
	try {
		const paths = tsconfig && readTsconfigPaths(tsconfig);
		return paths ? (specifier) => [...paths(specifier), ...lib(specifier)] : lib;
	} catch {
		// TypeScript reports a broken config.
		return lib;
	}
}
