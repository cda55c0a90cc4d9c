import { bindingsOf, type Destructuring } from '../analyse/destructuring.js';
import { runeOf } from '../analyse/macros.js';
import type { Binding } from '../analyse/scope.js';
import {
	ancestors,
	declaredBy,
	isFunction,
	parentOf,
	withoutAnnotation,
	type Node
} from '../ast.js';
import type { Emitter } from './emitter.js';
import { wrapInCall } from './wrap.js';

/** Svelte keeps each name of a destructured `$derived` up to date. */
export function emitDestructuring(destructuring: Destructuring, emitter: Emitter): void {
	const { editor } = emitter;
	const { declarator, direct } = destructuring;
	const derived = emitter.rune('$derived');
	if (direct) {
		const result = emitter.fresh('result');
		const pattern = withoutAnnotation(declarator.id);
		editor.replace(declarator.start, declarator.init!.start, `${result} = `);
		editor.wrap(
			declarator,
			'',
			() => `, ${emitter.copy(pattern, 'pattern')} = ${derived}(${result})`
		);
	} else {
		editor.wrap(declarator.init!, `${derived}(`, ')');
	}
}

/** Svelte refuses `export const x = $derived(...)`, but takes the same variable in a list. */
export function emitExports(destructurings: Destructuring[], { editor }: Emitter): void {
	const declarations = new Set(destructurings.map(({ declarator }) => parentOf(declarator)!));
	for (const declaration of declarations) {
		const statement = parentOf(declaration)!;
		if (statement.type === 'Program' || declaration.type !== 'VariableDeclaration') continue;
		const names = declaration.declarations.flatMap(({ id }) => declaredBy(id));
		const list = names.map(({ name }) => name).join(', ');
		editor.replace(statement.start, declaration.start, `export { ${list} }; `);
	}
}

export function quietDestructuring(destructuring: Destructuring, emitter: Emitter): void {
	for (const binding of bindingsOf(destructuring, emitter.analysis)) quietReads(binding, emitter);
}

/**
 * For a variable that is a `$derived` only in the output. Svelte would warn wherever the top level
 * reads it, as in a call of a destructured method; a read inside a function is the same, and quiet.
 */
export function quietReads({ references }: Binding, emitter: Emitter): void {
	for (const id of references) {
		const parent = parentOf(id)!;
		const path = ancestors(id);
		if (parent.type === 'ExportSpecifier' || path.some((node) => isQuiet(node, emitter))) continue;
		const shorthand = parent.type === 'Property' && parent.shorthand;
		// `$origin.create` expands the shorthands in its own literal, into functions.
		if (shorthand && emitter.analysis.creations.some(({ values }) => values.has(id))) continue;

		const now = emitter.name('now', (name) => {
			emitter.instanceStart.push(`function ${name}(read) { return read(); }`);
		});
		wrapInCall(id, `${shorthand ? `${id.name}: ` : ''}${now}(() => `, emitter);
	}
}

const isQuiet = (node: Node, { analysis }: Emitter): boolean =>
	isFunction(node) ||
	node.type === 'Fragment' ||
	analysis.macros.get(node)?.name === 'origin' ||
	(node.type === 'Program' && node !== analysis.scan.instance.node) ||
	(node.type === 'CallExpression' && runeOf(node, analysis.scan) === '$derived');
