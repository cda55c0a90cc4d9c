import { isAbsolute } from 'node:path';
import { createResolver, type Resolver, type ResolverOptions } from '../files/resolver.js';

export interface ViteResolving {
	createResolver(): (specifier: string, importer?: string) => Promise<string | undefined>;
}

/** Resolves as the type tools do, and failing that through Vite's aliases. It needs no running build. */
export function resolverWithVite(config: ViteResolving, options: ResolverOptions): Resolver {
	const standalone = createResolver(options);
	const vite = config.createResolver();
	return async (specifier, importer) => {
		const found = (await standalone(specifier, importer)) ?? (await vite(specifier, importer));
		return found && isAbsolute(found) ? found : undefined;
	};
}
