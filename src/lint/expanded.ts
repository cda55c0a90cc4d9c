// Two rules of eslint-plugin-svelte give Svelte the file as it is written, and Svelte stops at the first
// macro. No config can change the text that one rule sees, so this wraps such a rule. It then checks
// what the build would give Svelte, with the severity and the options that the user chose.
import { SourceMap, type SourceMapPayload } from 'node:module';
import type { AST, Linter, Rule, SourceCode } from 'eslint';
import { OriginError, type Compiled } from '../compiler/findings/index.js';
import { compiledOf } from './linted.js';

type Position = AST.SourceLocation['start'];

export function checkExpanded(rule: Rule.RuleModule): void {
	const { create } = rule;
	rule.create = (context) => {
		const compiled = context.sourceCode.parserServices?.isSvelte && compiledOf(context);
		if (!compiled) return create(context);
		// That one is for `compiler-errors` to report.
		if (compiled instanceof OriginError) return {};
		const sourceCode = parseExpanded(compiled.code, context);
		if (!sourceCode) return {};

		function report(descriptor: Rule.ReportDescriptor): void {
			const found = 'loc' in descriptor ? descriptor.loc : descriptor.node.loc;
			const loc = trace(found as AST.SourceLocation, compiled, sourceCode!, context.sourceCode);
			if (loc) context.report({ ...descriptor, loc });
		}
		return create(
			Object.create(context, {
				sourceCode: { value: sourceCode },
				getSourceCode: { value: () => sourceCode },
				report: { value: report }
			})
		);
	};
}

function parseExpanded(text: string, context: Rule.RuleContext): SourceCode | undefined {
	const { parser, parserOptions } = context.languageOptions as Linter.LanguageOptions;
	if (!parser || !('parseForESLint' in parser)) return;
	const withoutTypes = { project: false, projectService: false, programs: undefined };
	const { ast, services, scopeManager, visitorKeys } = parser.parseForESLint(text, {
		...parserOptions,
		...withoutTypes,
		filePath: context.filename
	}) as Linter.ESLintParseResult;
	const Class = context.sourceCode.constructor as typeof SourceCode;
	const sourceCode = new Class({ text, ast, parserServices: services, scopeManager, visitorKeys });
	// It links each node to its parent.
	sourceCode.traverse?.();
	return sourceCode;
}

/** The place in the file as it is written. Undefined for generated code. */
function trace(
	loc: AST.SourceLocation,
	{ map }: Compiled,
	expanded: SourceCode,
	written: SourceCode
) {
	const lookup = new SourceMap(map as unknown as SourceMapPayload);
	// One character would often be the same by chance.
	const wordAt = ({ lines }: SourceCode, { line, column }: Position) =>
		lines[line - 1]?.slice(column).match(/^\w+|./)?.[0];

	function original({ line, column }: Position): Position | undefined {
		const entry = lookup.findEntry(line - 1, column);
		if (!('originalLine' in entry)) return;
		const found = {
			line: entry.originalLine + 1,
			column: entry.originalColumn + column - entry.generatedColumn
		};
		const isSame = wordAt(written, found) === wordAt(expanded, { line, column });
		return isSame ? found : undefined;
	}

	const start = original(loc.start);
	const last = original({ line: loc.end.line, column: loc.end.column - 1 });
	return start && { start, end: last ? { line: last.line, column: last.column + 1 } : start };
}
