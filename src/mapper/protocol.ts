// What we use of TypeScript's `schemas/contentmapper.schema.json`. Positions count UTF-16 units.

export const VERBATIM = 0;
export const ATOM = 1;

/** As a segment's `features`: it places errors, and an editor makes no other use of it. */
export const ERRORS_ONLY = 0;

export type Segment = [
	virtualStart: number,
	virtualLength: number,
	originalStart: number,
	originalLength: number,
	kind: number,
	features?: number
];

export const IGNORE = 0;
export const EXPECT = 1;

export type Directive = [
	originalStart: number,
	originalLength: number,
	virtualStart: number,
	virtualEnd: number,
	policy: number,
	unusedIndex?: number
];

export interface Output {
	text: string;
	extension: '.ts' | '.js';
	mappings: Segment[];
	diagnosticDirectives: {
		unusedExpectDirectiveDiagnostics: { code: number; messageText: string }[];
		directives: Directive[];
	};
}

export interface OpenProjectParams {
	/** Empty if there is no tsconfig. */
	configFileName: string;
	projectHandle: string;
	options?: Record<string, unknown> | null;
}

export interface OpenProjectResult {
	/** When this differs from the last time, TypeScript transforms every component again. */
	configIdentity: string;
	/** When one of these changes, TypeScript closes the project and opens it again. */
	watchedFiles: string[];
	optionDiagnostics: { path: string[]; code: number; messageText: string }[];
}

export interface TransformParams {
	fileName: string;
	content: string;
	projectHandle: string;
}

export interface TransformResult extends Output {
	supplemental?: Output[];
}
