import { dirname } from 'node:path';
import type { AliasMatcher } from '../files/aliases.js';
import { lookUp } from '../files/lookup.js';
import type { Resolver } from '../files/resolver.js';
import { readTsconfigPaths } from '../files/tsconfig-paths.js';

/** An origin has types only if TypeScript finds it. So no alias counts but the tsconfig's, and no config is run. */
export function resolverOf(tsconfig: string): Resolver {
	const match = aliasesOf(tsconfig);
	return async (specifier, importer) => {
		for (const path of [...match(specifier), specifier]) {
			const found = lookUp(path, dirname(importer));
			if (found) return found;
		}
	};
}

function aliasesOf(tsconfig: string): AliasMatcher {
	try {
		if (tsconfig) return readTsconfigPaths(tsconfig);
	} catch {
		// TypeScript reports a faulty tsconfig.
	}
	return () => [];
}
