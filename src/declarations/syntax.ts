import MagicString from 'magic-string';
import type { Node, SourceFile } from 'typescript';
import type { Compiler } from './toolchain.js';

export function parse(ts: Compiler, code: string, kind = ts.ScriptKind.TS): SourceFile {
	return ts.createSourceFile('file', code, ts.ScriptTarget.Latest, true, kind);
}

export function findAll<Found extends Node>(root: Node, test: (node: Node) => node is Found) {
	const found: Found[] = [];
	(function visit(node: Node) {
		if (test(node)) found.push(node);
		node.forEachChild(visit);
	})(root);
	return found;
}

/** The string literals by which a declaration file names other modules. */
export function specifiersIn(ts: Compiler, file: SourceFile) {
	return findAll(file, ts.isStringLiteral).filter(
		({ parent }) =>
			ts.isImportDeclaration(parent) ||
			ts.isExportDeclaration(parent) ||
			(ts.isLiteralTypeNode(parent) &&
				ts.isImportTypeNode(parent.parent) &&
				parent.parent.argument === parent)
	);
}

/** Replaces each specifier in a declaration file for which `replace` returns another. */
export function replaceSpecifiers(
	ts: Compiler,
	text: string,
	replace: (specifier: string) => string | undefined
): string {
	const edits = new MagicString(text);
	for (const literal of specifiersIn(ts, parse(ts, text))) {
		const replacement = replace(literal.text);
		if (replacement) edits.update(literal.getStart() + 1, literal.end - 1, replacement);
	}
	return edits.toString();
}

/** Has Prettier leave each statement as it is, so that a file passes whatever the project's style. */
export function withPrettierIgnores(ts: Compiler, text: string): string {
	const edits = new MagicString(text);
	for (const statement of parse(ts, text).statements) {
		edits.appendLeft(statement.getStart(), '// prettier-ignore\n');
	}
	return edits.toString();
}
