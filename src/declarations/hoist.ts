import type MagicString from 'magic-string';
import type { FunctionDeclaration, Node } from 'typescript';
import { declarationsIn } from './syntax.js';
import type { Compiler } from './toolchain.js';
import { usesLocals, type Locals } from './type-query.js';

/**
 * Moves to the top level each type of the instance script that can stand there, so that the
 * declaration can name it. Returns what stays behind.
 */
export function hoistTypes(ts: Compiler, edits: MagicString, render: FunctionDeclaration): Locals {
	const { statements } = render.body!;
	const isType = (node: Node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node);
	const outer = declarationsIn(ts, render.getSourceFile().statements);
	const locals = declarationsIn(
		ts,
		statements.filter((statement) => !isType(statement))
	);
	const bound: Locals = new Map(locals);
	for (const parameter of render.typeParameters ?? []) bound.set(parameter.name.text, parameter);

	const movable = new Set(statements.filter(isType));
	for (let before = Infinity; movable.size < before;) {
		before = movable.size;
		for (const type of movable) {
			const name = type.name.text;
			if (!outer.has(name) && !bound.has(name) && !usesLocals(ts, type, bound)) continue;
			movable.delete(type);
			bound.set(name, type);
			if (!locals.has(name)) locals.set(name, type);
		}
	}

	for (const type of movable) {
		edits.update(type.getStart(), type.end, ';').append(`\n${type.getText()}`);
	}
	return locals;
}
