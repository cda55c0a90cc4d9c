// An import means what it does because of the file that it stands in. Generated types stand elsewhere.
import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { lookUp } from '../files/lookup.js';
import { isDeclaration, relativeSpecifier } from '../files/paths.js';

const typesResolver = new ResolverFactory({ conditionNames: ['types', 'svelte', 'import'] });

/** The file in which TypeScript finds a package's types, or those of a `#` import. */
function typesOf(specifier: string, importer: string): string | undefined {
	typesResolver.clearCache();
	return (
		typesResolver.resolveDtsSync(importer, specifier).path ?? lookUp(specifier, dirname(importer))
	);
}

/** Some packages, Svelte for one, declare their modules by name. No path leads to those. */
function isAmbient(specifier: string, file: string): boolean {
	const text = isDeclaration(file) ? readFileSync(file, 'utf8') : '';
	return [`'${specifier}'`, `"${specifier}"`].some((name) =>
		text.includes(`declare module ${name}`)
	);
}

/** The name by which a file of types is imported. */
const importedAs = (file: string): string =>
	file.replace(/\.d\.svelte\.ts$/, '.svelte').replace(/(?:\.d)?\.([cm]?)ts$/, '.$1js');

/** Spells the imports of one component for the generated folder. */
export class Specifiers {
	/** For each import that could not stay a name, the file that it now leads to. */
	readonly pinned = new Map<string, string>();

	constructor(
		readonly component: string,
		readonly generated: string
	) {}

	respell = (specifier: string): string => {
		if (/^\.\.?(\/|$)/.test(specifier)) {
			return relativeSpecifier(this.generated, resolve(dirname(this.component), specifier));
		}
		// An alias or an ambient module is not found in this way, and means the same in every file.
		const file = typesOf(specifier, this.component);
		if (!file || file === typesOf(specifier, this.generated)) return specifier;
		if (isAmbient(specifier, file)) return specifier;
		this.pinned.set(specifier, file);
		return relativeSpecifier(this.generated, importedAs(file));
	};
}
