// Edits that change no behaviour, and only make Svelte warn as it would of the code written by hand.
import type { Identifier, VariableDeclarator } from 'acorn';
import type { PropAccess } from '../analyse/plan/instance-variable.js';
import { PLAIN_BINDINGS } from '../analyse/plan/mutations.js';
import type { StaleReads } from '../analyse/plan/stale-reads.js';
import { ancestors, isFunction, parentOf, unwrap, userOf, type Node } from '../ast.js';
import type { Emitter } from './emitter.js';
import { keyOfShorthand } from './references.js';
import { wrapInCall } from './wrap.js';

/** A read inside a function is the same, and quiet. */
export function quietRead(id: Identifier, emitter: Emitter): void {
	const now = emitter.name('now', (name) => {
		emitter.instanceStart.push(`function ${name}(read) { return read(); }`);
	});
	wrapInCall(id, `${keyOfShorthand(id, emitter)}${now}(() => `, emitter);
}

/** Puts `read` in the place of a prop, and beside it the `$props()` variable, in code that never runs. */
export function keepWarning(
	id: Identifier,
	read: string,
	variable: string,
	emitter: Emitter
): void {
	emitter.editor.replace(id.start, id.end, read);
	const open = `${keyOfShorthand(id, emitter)}${emitter.helper('__same')}(`;
	wrapInCall(id, open, emitter, `, false && ${variable})`);
}

/**
 * In development Svelte warns of a binding to a member that reads no state, and never of one to a
 * prop. It does not check a pair of functions.
 */
export function quietBinding({ member }: PropAccess, emitter: Emitter): void {
	const directive = parentOf(member)!;
	if (directive.type !== 'BindDirective' || PLAIN_BINDINGS.has(directive.name)) return;
	// A pair cannot be in parentheses.
	if (emitter.textOf({ start: directive.start, end: member.start }).includes('(')) return;
	const next = emitter.name('value');
	emitter.editor.insert(member.start, () => `() => ${emitter.copy(member)}, (${next}) => { `);
	emitter.editor.insert(member.end, ` = ${next}; }`);
}

/** The results of `$origin.for('tag')`. What stands in for a part of `$props()` is declared with that. */
export function deriveRests({ rests }: StaleReads, emitter: Emitter): void {
	for (const id of rests) {
		const { init } = parentOf(id) as Partial<VariableDeclarator>;
		if (!init || !emitter.analysis.macros.has(unwrap(init))) continue;
		emitter.editor.wrap(init, `${emitter.rune('$derived')}(`, ')');
	}
}

/** A definition and a default go into functions, and Svelte warns of a class that lies too deep. */
export function ignoreAddedDepth({ analysis: { scan, macros }, editor }: Emitter): void {
	const addsDepth = (node: Node) => ['origin', 'props'].includes(macros.get(node)?.name ?? '');
	for (const node of scan.classes) {
		const path = ancestors(node);
		if (!path.some(addsDepth)) continue;
		const isInModule = path.at(-1) === scan.module.node;
		const depth = path.filter(isFunction).length + (isInModule ? 0 : 1);
		const user = userOf(node)!;
		if (node.type === 'ClassDeclaration' && scan.file.kind === 'module' && depth <= 1) {
			editor.wrap(node, '/* svelte-ignore perf_avoid_nested_class */ ');
		} else if (user.type === 'NewExpression' && depth === 0) {
			editor.wrap(user, '/* svelte-ignore perf_avoid_inline_class */ ');
		}
	}
}
