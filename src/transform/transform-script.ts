import type { SourceMap } from 'magic-string';
import { OriginError, type Diagnostic, type SourceFile } from '../compiler/diagnostic.js';
import { analyseFile, compile, findScripts, MACRO_HINT, parseFile } from '../compiler/index.js';
import type { Analysis, FileKind, Ref, Shapes } from '../compiler/index.js';
import type { ImportRequest, Located } from '../shapes/evaluate.js';
import { lookUpShapes, lookUpShapesNow } from '../shapes/lookup.js';

/** The props of an origin, its inherited ones included. */
export interface ResolvedSchema {
	attrs: { key: string; bindable?: boolean }[];
}

type ResolveSchema = (
	importPath: string,
	exportName: string
) => Promise<ResolvedSchema | null | undefined> | ResolvedSchema | null | undefined;

/** Tells the props of an imported origin, or null if it does not know them. */
export type SchemaResolver = { resolve: ResolveSchema } | ResolveSchema;

export interface TransformOptions {
	/** For messages and the map. A name that ends in `.js` means JavaScript; any other, TypeScript. */
	filename?: string;
	/** The source is a component, or its instance script. Default: the name ends in `.svelte`. */
	isComponent?: boolean;
	/** Without it, a component cannot see the props of an imported origin. */
	schemaResolver?: SchemaResolver;
}

export interface TransformResult {
	code: string;
	/** Undefined when nothing changed. */
	readonly map: SourceMap | undefined;
	changed: boolean;
	warnings: Diagnostic[];
}

/** Expands the macros in one file. It reads no other file, and throws an `OriginError` on misuse. */
export function transformScript(
	source: string,
	options: TransformOptions & { schemaResolver: SchemaResolver }
): Promise<TransformResult>;
export function transformScript(
	source: string,
	options?: TransformOptions & { schemaResolver?: undefined }
): TransformResult;
export function transformScript(
	source: string,
	options?: TransformOptions
): TransformResult | Promise<TransformResult>;
export function transformScript(
	source: string,
	options: TransformOptions = {}
): TransformResult | Promise<TransformResult> {
	if (typeof source !== 'string')
		throw new TypeError('transformScript: the source must be a string.');
	const { filename = options.isComponent ? 'Component.svelte' : 'module.svelte.ts' } = options;
	const { isComponent = filename.endsWith('.svelte'), schemaResolver } = options;
	const file = { filename, source };
	if (schemaResolver) return withResolver(file, isComponent, schemaResolver);
	const analysis = analyse(file, isComponent);
	return finish(source, analysis, analysis && lookUpShapesNow(file, analysis.wanted));
}

async function withResolver(file: SourceFile, isComponent: boolean, resolver: SchemaResolver) {
	const find = async ({ source, name, start }: ImportRequest): Promise<Located | undefined> => {
		const found = await (typeof resolver === 'function'
			? resolver(source, name)
			: resolver.resolve(source, name));
		if (!found) return;
		const props = found.attrs.map(({ key, bindable }) => ({ name: key, bindable: !!bindable }));
		const schema: Ref = { kind: 'schema', start, parents: [], props, complete: true };
		const origin: Ref = { kind: 'origin', start, parents: [], schema, leaks: true };
		// As a function it serves for a generic origin too, called or not.
		return { file, ref: { kind: 'function', returns: origin } };
	};
	const analysis = analyse(file, isComponent);
	return finish(
		file.source,
		analysis,
		analysis && (await lookUpShapes(file, analysis.wanted, find))
	);
}

function analyse(file: SourceFile, isComponent: boolean): Analysis | undefined {
	if (!MACRO_HINT.test(file.source)) return;
	const analysis = analyseFile(file, isComponent ? componentKind(file) : 'module');
	return analysis.macros.size ? analysis : undefined;
}

/** Tells a whole component from the bare content of its script. */
function componentKind(file: SourceFile): FileKind {
	if (/^\s*[<{]/.test(file.source)) return 'component';
	try {
		parseFile(file, false);
		return 'script';
	} catch (error) {
		if (!(error instanceof OriginError)) throw error;
		const looksLikeMarkup = findScripts(file.source).length > 0 || /<\/\w|\/>/.test(file.source);
		return looksLikeMarkup ? 'component' : 'script';
	}
}

function finish(source: string, analysis?: Analysis, shapes?: Shapes): TransformResult {
	if (!analysis || !shapes) return { code: source, map: undefined, changed: false, warnings: [] };
	return Object.assign(compile(analysis, shapes), { changed: true });
}
