/** Far above real use. Past them the answer is an error, not a hang or a stack overflow. */
export const LIMITS = {
	/** Characters in a file that has to be parsed. */
	fileSize: 10_000_000,
	/** Levels of the syntax tree. */
	nesting: 500,
	/** Imports, re-exports, aliases and parents between a use of an origin and its furthest part. */
	depth: 500
};
