// A bundler hands us all its files at once, and each would keep its syntax tree alive while it waits
// for an import to be resolved. So we guess at those imports and resolve them before we parse.
import type { SourceFile } from '../compiler/diagnostic.js';
import type { Host } from '../shapes/finder.js';

const LIKELY_ORIGIN =
	/\$(?:origin|attrs)(?:\.(?:component|origin|for|props|create))?\([\s[]*([\w$]+)/g;
const LIKELY_IMPORT = /\bimport\s([^'";]{1,1000})\bfrom\s*['"]([^'"]+)/g;

/** Resolves to `resolve` with some answers ready. A wrong guess costs only time. */
export async function resolveAhead(
	{ filename, source }: SourceFile,
	resolve: Host['resolve']
): Promise<Host['resolve']> {
	const origins = new Set(Array.from(source.matchAll(LIKELY_ORIGIN), ([, name]) => name));
	const answers = new Map<string, Promise<string | undefined>>();
	const ask = async (specifier: string) => resolve(specifier, filename);
	for (const [, names, specifier] of origins.size ? source.matchAll(LIKELY_IMPORT) : []) {
		if (names!.split(/[\s,{}]+/).some((name) => origins.has(name))) {
			answers.set(specifier!, ask(specifier!));
		}
	}
	await Promise.allSettled(answers.values());
	return (specifier, importer) =>
		(importer === filename && answers.get(specifier)) || resolve(specifier, importer);
}
