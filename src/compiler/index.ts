// Text in, text out: `analyseFile`, then look up the shapes that it wants, then `compile`.
import type { SourceMap } from 'magic-string';
import { analyse, withMarkup, type Analysis } from './analyse/index.js';
import { findUses, type Macro } from './analyse/names/macros.js';
import { Scan } from './analyse/names/scan.js';
import { hasShapeChecks } from './analyse/plan/checks.js';
import { plan } from './analyse/plan/index.js';
import { needsMarkup } from './analyse/plan/markup.js';
import type { Shapes } from './analyse/plan/shape.js';
import { fail, type Diagnostic, type SourceFile } from './diagnostic.js';
import type { Links } from './emit/emitter.js';
import { emit } from './emit/index.js';
import { errors } from './errors.js';
import { parse, type FileKind, type ParsedFile } from './parse/index.js';
import type { NativeParser } from './parse/native.js';

export type { OwnProps } from './analyse/component/own-props.js';
export type { ComponentProps } from './analyse/component/props-calls.js';
export { withMarkup, type Analysis, type Wanted } from './analyse/index.js';
export type { Shape, Shapes } from './analyse/plan/shape.js';
export type { Exports } from './analyse/references/exports.js';
export type {
	Change,
	FunctionRef,
	Members,
	OriginRef,
	PropShape,
	Ref,
	RefOf,
	SchemaRef
} from './analyse/references/model.js';
export { isSvelteModule, MACRO_HINT, RUNTIME_MODULE } from './detect.js';
export type { Links } from './emit/emitter.js';
export type { FileKind } from './parse/index.js';
export type { NativeParser } from './parse/native.js';
export { findScripts, type Script } from './parse/sections.js';

export interface Compiled {
	code: string;
	/** Made on first use. */
	readonly map: SourceMap;
	warnings: Diagnostic[];
}

export const parseFile = (file: SourceFile, isComponent: boolean): ParsedFile =>
	parse(file, isComponent ? 'component' : 'module');

/** The macro calls in a module, whether they are valid or not. */
export const findMacroCalls = (file: SourceFile): Macro[] => [
	...findUses(new Scan(parse(file, 'module'))).macros.values()
];

export function analyseFile(file: SourceFile, kind: FileKind, native?: NativeParser): Analysis {
	try {
		return analyse(parse(file, kind, native));
	} catch (error) {
		// Besides nesting, a very long chain of variables can fill the stack.
		if (error instanceof RangeError) fail(file, 0, errors.nesting_too_deep());
		throw error;
	}
}

/** A module's output never depends on shapes, but whether it is refused may. */
export const dependsOnShapes = (analysis: Analysis): boolean =>
	analysis.scan.file.kind !== 'module' || hasShapeChecks(analysis);

export function compile(found: Analysis, shapes: Shapes, links: Links = {}): Compiled {
	const analysis = needsMarkup(found, shapes) ? withMarkup(found) : found;
	const planned = plan(analysis, shapes);
	const output = emit(analysis, planned, links);
	return withLazyMap(output, analysis.scan.file.filename, planned.warnings);
}

/** Apart from `compile`, so that the result does not keep the syntax tree alive. */
function withLazyMap(output: ReturnType<typeof emit>, source: string, warnings: Diagnostic[]) {
	let map: SourceMap | undefined;
	return {
		code: output.toString(),
		warnings,
		get map() {
			return (map ??= output.generateMap({ source, includeContent: true, hires: 'boundary' }));
		}
	};
}
