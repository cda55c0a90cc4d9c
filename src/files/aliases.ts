import { resolve } from 'node:path';

/** The absolute paths that a specifier may stand for, best first. */
export type AliasMatcher = (specifier: string) => string[];

/** Matches as `kit.alias` does: `a` covers `a` and `a/b`, and `a/*` only the latter. */
export function matchAliases(aliases: Record<string, string>, base: string): AliasMatcher {
	const entries = Object.entries(aliases)
		.map(([key, target]) => ({
			prefix: key.replace(/\/\*?$/, ''),
			matchesAlone: !/\/\*?$/.test(key),
			target: resolve(base, target.replaceAll('\\', '/').replace(/\/\*$/, ''))
		}))
		.sort((a, b) => b.prefix.length - a.prefix.length);

	return (specifier) =>
		entries
			.filter(({ prefix, matchesAlone }) =>
				specifier === prefix ? matchesAlone : specifier.startsWith(`${prefix}/`)
			)
			.map(({ prefix, target }) => resolve(target + specifier.slice(prefix.length)));
}
