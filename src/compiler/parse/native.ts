// Rolldown's parser, which needs no warming up. It is only a quicker way to acorn's tree: whatever it
// rejects, or would read differently, is left to acorn.
import type { Program } from 'acorn';
import { isNode, type Node } from '../ast.js';

interface NativeOptions {
	lang: 'js' | 'ts';
	sourceType: 'module';
	preserveParens: true;
	showSemanticErrors: true;
}

export type NativeParser = (code: string, options: NativeOptions) => Program;

/** A few thousand levels of nesting overflow its stack, which ends the process with no error. */
const MAX_LENGTH = 16_000;
const MAX_OPENERS = 1000;
const OPENERS = /[([{<=?]/g;

/** Syntax for which its nodes have other types, keys or ranges, or their children another order. */
const UNLIKE_ACORN = new Set([
	'AccessorProperty',
	'Decorator',
	'SwitchCase',
	'TSAbstractAccessorProperty',
	'TSAbstractMethodDefinition',
	'TSAbstractPropertyDefinition',
	'TSEmptyBodyFunctionExpression',
	'TSEnumDeclaration',
	'TSModuleDeclaration',
	'TSParameterProperty'
]);

export function parseNatively(
	code: string,
	typescript: boolean,
	parser: NativeParser | undefined
): Program | undefined {
	if (!parser || mayNestTooDeeply(code)) return;
	try {
		const program = parser(code, {
			lang: typescript ? 'ts' : 'js',
			sourceType: 'module',
			preserveParens: true,
			showSemanticErrors: true
		});
		return isLikeAcorn(program) ? program : undefined;
	} catch {
		return undefined;
	}
}

const mayNestTooDeeply = (code: string): boolean =>
	code.trimStart().length > MAX_LENGTH || (code.match(OPENERS)?.length ?? 0) > MAX_OPENERS;

function isLikeAcorn(value: unknown): boolean {
	if (Array.isArray(value)) return value.every(isLikeAcorn);
	if (!isNode(value)) return true;
	if (UNLIKE_ACORN.has(value.type) || mayLoseParentheses(value)) return false;
	// Acorn starts a generic method's function after its type parameters.
	if (value.type === 'FunctionExpression' && (value as Generic).typeParameters) return false;
	return Object.values(value).every(isLikeAcorn);
}

type Generic = { typeParameters?: unknown };

/** It drops those around the target of an assignment, as in `(a as B) = c`. */
function mayLoseParentheses(node: Node): boolean {
	switch (node.type) {
		case 'AssignmentExpression':
			return node.left.start !== node.start || node.left.type.endsWith('Pattern');
		case 'UpdateExpression':
			return node.prefix ? node.argument.end !== node.end : node.argument.start !== node.start;
		case 'ForInStatement':
		case 'ForOfStatement':
			return node.left.type !== 'VariableDeclaration';
		default:
			return false;
	}
}
