// svelte2tsx, with the project's own TypeScript as its parser.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createTsgoFacade, svelte2tsx } from 'svelte2tsx/tsgo';
import type { SourceFile } from '../compiler/diagnostic.js';
import { findScripts } from '../compiler/index.js';
import { findNearest } from '../files/find.js';
import { ownFile, resolveFromHere } from '../files/own-package.js';
import type { Output } from './protocol.js';
import { createSyntaxCheck } from './syntax.js';

/** svelte-check asks for this. An editor wants what can be made of a file that is being typed. */
export const IS_STRICT = process.env.SVELTE_TS_CONTENT_MAPPER_EMIT_ON_TEMPLATE_ERROR === 'false';

/** Throws on broken markup, unless it is to be tolerant. In a strict run, on a broken script too. */
export type Convert = (file: SourceFile, manner?: { isTolerant: boolean }) => Promise<Output>;

const isTypeScript = (source: string): boolean =>
	findScripts(source).some(({ attributes: { lang, type } }) =>
		['ts', 'typescript', 'text/typescript'].includes(String(lang ?? type))
	);

/** `settings` gives those of the Svelte compiler, as they are now. */
export async function createConverter(
	root: string,
	settings: () => { accessors: boolean }
): Promise<Convert> {
	const folder = findTypeScript(root);
	const typescript = await createTsgoFacade({ typescript: folder });
	const checkSyntax = IS_STRICT ? await createSyntaxCheck(folder) : undefined;
	const shimPaths = [
		resolveFromHere('svelte2tsx/svelte-shims-v4.d.ts'),
		resolveFromHere('svelte2tsx/svelte-native-jsx.d.ts'),
		join(dirname(resolveFromHere('svelte/package.json')), 'svelte-html.d.ts'),
		ownFile('dist/globals.d.ts')
	];

	return async ({ filename, source }, manner) => {
		const isTsFile = isTypeScript(source);
		const { code, spanMappings, diagnosticDirectives } = await svelte2tsx(source, {
			...settings(),
			typescript,
			filename,
			isTsFile,
			shimPaths,
			emitOnTemplateError: manner?.isTolerant,
			emitJsDoc: true,
			generateSpanMapping: true
		});
		const output: Output = {
			text: code,
			extension: isTsFile ? '.ts' : '.js',
			mappings: spanMappings ?? [],
			diagnosticDirectives: diagnosticDirectives ?? {
				unusedExpectDirectiveDiagnostics: [],
				directives: []
			}
		};
		checkSyntax?.(output);
		return output;
	};
}

/** The folder of the TypeScript 7 that svelte-check runs, or else of the project's. */
function findTypeScript(root: string): string {
	const inUse = process.env.SVELTE_CONTENT_MAPPER_TYPESCRIPT;
	if (inUse) return inUse;
	for (const name of ['typescript', '@typescript/native']) {
		const manifest = findNearest(root, [`node_modules/${name}/package.json`]);
		const { version } = manifest ? JSON.parse(readFileSync(manifest, 'utf8')) : { version: '' };
		if (manifest && parseInt(version) >= 7) return dirname(manifest);
	}
	throw new Error(
		`svelte-origin found no TypeScript 7 from ${root}. Install it as "typescript" or as "@typescript/native".`
	);
}
