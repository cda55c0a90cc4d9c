import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type Options, type Program } from 'acorn';
import type { Range } from '../ast.js';
import { fail, type SourceFile } from '../diagnostic.js';
import { errors } from '../errors.js';
import { parseNatively, type NativeParser } from './native.js';

/** Cheap to throw: the TypeScript plugin tries and abandons a reading at every `<` and `(`. */
interface Failure {
	message: string;
	pos: number;
}

interface Internals {
	input: string;
	start: number;
	nextToken(): void;
}

/** Re-reading each token this often means that backtracking has gone exponential. */
const TOKENS_PER_CHARACTER = 20;

function adapt(Base: typeof Parser): typeof Parser {
	class Adapted extends (Base as unknown as new () => Internals) {
		declare tokensRead: number | undefined;

		raise(pos: number, message: string): never {
			throw Object.assign(Object.create(SyntaxError.prototype), { pos, message });
		}

		raiseRecoverable(pos: number, message: string): never {
			this.raise(pos, message);
		}

		/** A script may export a snippet, or a name from the component's other script. */
		checkLocalExport(): void {}

		override nextToken(): void {
			this.tokensRead = (this.tokensRead ?? 0) + 1;
			if (this.tokensRead > 100_000 + TOKENS_PER_CHARACTER * this.input.length) {
				throw Object.assign(new RangeError(), { pos: this.start });
			}
			super.nextToken();
		}
	}
	return Adapted as unknown as typeof Parser;
}

const JavaScript = adapt(Parser);
let TypeScript: typeof Parser | undefined;

export function parseCode(code: string, typescript: boolean, options?: Partial<Options>): Program {
	const parser = typescript ? (TypeScript ??= adapt(Parser.extend(tsPlugin()))) : JavaScript;
	return parser.parse(code, {
		ecmaVersion: 'latest',
		sourceType: 'module',
		preserveParens: true,
		...options
	});
}

/** Without `<`, valid JavaScript means the same as TypeScript. The rest only saves a failed try. */
const MAY_HAVE_TYPES = /<|\)\s*:|\b(?:as|interface|satisfies|type)\s/;

/** The plain parser is much quicker, and many scripts in TypeScript have no types in them. */
function parseIfUntyped(code: string): Program | undefined {
	try {
		return MAY_HAVE_TYPES.test(code) ? undefined : parseCode(code, false);
	} catch {
		return undefined;
	}
}

/** Parses part of a file. Positions in the tree are those of the whole file. */
export function parseProgram(
	file: SourceFile,
	range: Range,
	typescript: boolean,
	native?: NativeParser
): Program {
	const text = file.source.slice(range.start, range.end);
	const code = ' '.repeat(range.start) + text.replace(/^(\uFEFF?)#!/, '$1//');
	try {
		return (
			parseNatively(code, typescript, native) ||
			(typescript && parseIfUntyped(code)) ||
			parseCode(code, typescript)
		);
	} catch (error) {
		const { pos = range.start, message } = error as Failure;
		const tooDeep = error instanceof RangeError || message.startsWith('Not enough stack');
		fail(file, pos, tooDeep ? errors.nesting_too_deep() : errors.syntax_error(message));
	}
}

/** Whether it can name a variable in a component, where a keyword or the name of a rune cannot. */
export function isVariableName(name: string): boolean {
	if (
		!/^[a-z]\w*$/i.test(name) ||
		['state', 'derived', 'effect', 'props', 'bindable', 'undefined'].includes(name)
	) {
		return false;
	}
	try {
		return !!parseCode(`let ${name};`, false);
	} catch {
		return false;
	}
}
