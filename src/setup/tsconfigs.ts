// What a project's tsconfigs say about where its files are.
import { readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { createPathsMatcher, parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';

export const isTsconfig = (file: string): boolean => /^[jt]sconfig.*\.json$/.test(basename(file));

export const tsconfigsIn = (folder: string): string[] =>
	readdirSync(folder)
		.filter(isTsconfig)
		.map((name) => join(folder, name));

/** Undefined if it is broken, or extends a config that some other tool has yet to write. */
function parse(tsconfig: string): TsConfigJsonResolved | undefined {
	try {
		return parseTsconfig(tsconfig);
	} catch {
		return undefined;
	}
}

/** The paths in its `files` and `include`, each up to the first wildcard. */
export function listedPaths(tsconfig: string): string[] | undefined {
	const config = parse(tsconfig);
	const listed = config && [...(config.files ?? []), ...(config.include ?? [])];
	return listed?.map((path) => resolve(dirname(tsconfig), beforeWildcard(path)));
}

/** The packages that it names as content mappers. */
export function mappersOf(tsconfig: string): unknown[] | undefined {
	const config: (TsConfigJsonResolved & { contentMappers?: { package?: string }[] }) | undefined =
		parse(tsconfig);
	return config && [config.contentMappers].flat().map((mapper) => mapper?.package);
}

/** What its `paths` stand for, each up to the first wildcard. */
export function aliasedPaths(tsconfig: string): string[] {
	const config = parse(tsconfig);
	try {
		const match = config && createPathsMatcher({ path: tsconfig, config });
		const aliases = Object.keys(config?.compilerOptions?.paths ?? {});
		return aliases.flatMap((alias) => match?.(alias) ?? []).map(beforeWildcard);
	} catch {
		// TypeScript reports a malformed alias.
		return [];
	}
}

const beforeWildcard = (path: string): string => path.replace(/[^\\/]*\*.*/, '');
