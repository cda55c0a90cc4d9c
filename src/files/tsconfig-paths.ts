import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { createPathsMatcher, parseTsconfig, type TsConfigJsonResolved } from 'get-tsconfig';
import type { AliasMatcher } from './aliases.js';
import { readSource } from './read.js';

/** The `paths` of a tsconfig, then those of the projects that it references. */
export function readTsconfigPaths(file: string): AliasMatcher {
	const config = parse(file);
	const references = (config.references ?? [])
		.map(({ path }) => resolve(dirname(file), path))
		.map((path) => (path.endsWith('.json') ? path : join(path, 'tsconfig.json')))
		.filter((path) => existsSync(path))
		.map((path) => ({ path, config: parse(path) }));
	const matchers = [{ path: file, config }, ...references].map((item) => createPathsMatcher(item));
	return (specifier) => matchers.flatMap((match) => match?.(specifier) ?? []);
}

function parse(file: string): TsConfigJsonResolved {
	try {
		const config = parseTsconfig(file);
		// get-tsconfig takes a file in UTF-16 for an empty one. This fails, and says why.
		if (!config.compilerOptions?.paths) readSource(file);
		return config;
	} catch (error) {
		// Before `svelte-kit sync` the generated config is missing; `kit.alias` says the same.
		if (String(error).includes('.svelte-kit')) return {};
		throw error;
	}
}
