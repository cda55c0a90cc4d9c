// What the rules share about the file that is linted.
import { basename, resolve } from 'node:path';
import type { AST, Rule, SourceCode } from 'eslint';
import { isSvelteModule, MACRO_HINT, macrosIn, OriginError } from '../compiler/findings/index.js';
import type {
	Compiled,
	Diagnostic,
	Edit,
	Findings,
	Range,
	SourceFile
} from '../compiler/findings/index.js';
import { isScript } from '../files/paths.js';
import { Project } from './project/index.js';
import { orFault, sourceOf } from './project/source.js';

type Context = Rule.RuleContext;

/** Undefined for another language, and for code that a processor took out of a file. */
export function fileOf(context: Context): SourceFile | undefined {
	const { filename, physicalFilename, sourceCode, cwd } = context;
	const isOurs = isScript(filename) || sourceCode.parserServices?.isSvelte;
	if (!isOurs || filename !== physicalFilename) return;
	return { filename: resolve(cwd, filename), source: sourceCode.text };
}

/** Any other ending, such as `.origin.ts`, may be one that the `extensions` option names. */
export const isPlainModule = (filename: string): boolean =>
	/^[^.]+(?:\.(?:test|spec|server|client))?\.[cm]?[jt]sx?$/.test(basename(filename));

function once<Result>(compute: (context: Context) => Result) {
	const results = new WeakMap<SourceCode, Result>();
	return (context: Context): Result => {
		if (!results.has(context.sourceCode)) results.set(context.sourceCode, compute(context));
		return results.get(context.sourceCode) as Result;
	};
}

const analysed = once((context) => {
	const file = fileOf(context);
	const source = file && sourceOf(file);
	return !source || source instanceof OriginError ? source : new Project(source);
});

/** Undefined for a file that cannot be analysed, or that is not worth it: it lacks the hint. */
export function projectOf(context: Context, hint = MACRO_HINT): Project | undefined {
	const project = hint.test(context.sourceCode.text) && analysed(context);
	return project instanceof Project ? project : undefined;
}

export const findingsOf = (context: Context, hint?: RegExp): Findings | undefined =>
	projectOf(context, hint)?.findings;

/** What the build would make of the file. Undefined if it would leave it alone. */
export const compiledOf = once((context): Compiled | OriginError | undefined => {
	const file = fileOf(context);
	if (!file || !MACRO_HINT.test(file.source) || !mayBeCompiled(file)) return;
	const project = analysed(context);
	if (!(project instanceof Project)) return project;
	return orFault(() => project.findings.compile());
});

/** Vitest's tests of types, which nothing builds. */
const TYPE_TEST = /\.(?:test|spec)-d\.[cm]?[jt]s$/;

function mayBeCompiled(file: SourceFile): boolean {
	if (TYPE_TEST.test(file.filename)) return false;
	if (!isScript(file.filename) || isSvelteModule(file.filename)) return true;
	const calls = !isPlainModule(file.filename) && orFault(() => macrosIn(file));
	return Array.isArray(calls) && calls.length > 0;
}

export const locationOf = ({ sourceCode }: Context, { start, end }: Range): AST.SourceLocation => ({
	start: sourceCode.getLocFromIndex(start),
	end: sourceCode.getLocFromIndex(end)
});

export const fixOf =
	({ start, end, text }: Edit): Rule.ReportFixer =>
	(fixer) =>
		fixer.replaceTextRange([start, end], text);

export const textOf = ({ sourceCode }: Context, { start, end }: Range): string =>
	sourceCode.text.slice(start, end);

/** Reports a diagnostic of the compiler on its token, unless it is about another file. */
export function reportDiagnostic(context: Context, diagnostic: Diagnostic): void {
	const { filename, line, column, reason, code } = diagnostic;
	if (filename !== fileOf(context)?.filename) return;
	const { sourceCode } = context;
	// ESLint ends a line at more characters than the compiler does.
	const before = sourceCode.text.split('\n', line - 1);
	const start = before.reduce((sum, text) => sum + text.length + 1, column - 1);
	const end = sourceCode.getTokenByRangeStart(start)?.range[1] ?? start;
	context.report({ loc: locationOf(context, { start, end }), message: `${reason} (${code})` });
}
