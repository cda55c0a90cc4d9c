import type { Rule, SourceCode } from 'eslint';
import { calledBy, CASTS, WRAPPERS, type SyntaxNode } from '../syntax.js';

/** What typescript-eslint offers to rules, if the config asks for types. */
interface TypeServices {
	program?: { getTypeChecker(): Checker } | null;
	tsNodeToESTreeNodeMap: { get(node: unknown): SyntaxNode | undefined };
}

interface Checker {
	getContextualType(node: unknown, ...rest: unknown[]): unknown;
}

const SCHEMAS = ['$origin.props', '$attrs'];
/** The macros whose result takes its type from their arguments. */
const INFERRING = [...SCHEMAS, '$origin', '$origin.merge', '$origin.inject'];
const RUNES = /^\$(?:bindable|state|derived)\b/;

/** The nodes whose type is made of the types of their parts. */
const COMPOSITES = new Set([
	...WRAPPERS,
	'Property',
	'SpreadElement',
	'ObjectExpression',
	'ArrayExpression',
	'ConditionalExpression',
	'LogicalExpression',
	'AwaitExpression'
]);

/** Whether one of those macros infers a type from this expression. */
function givesType(node: SyntaxNode, sourceCode: SourceCode, macros = INFERRING): boolean {
	const { parent } = node;
	if (parent.type === 'ReturnStatement' || parent.type === 'ArrowFunctionExpression') {
		const fn = functionAround(node);
		return !!fn && !('returnType' in fn && fn.returnType) && givesType(fn, sourceCode, macros);
	}
	const called = calledBy(parent, sourceCode) ?? '';
	if (macros.includes(called)) return true;
	if (COMPOSITES.has(parent.type) || RUNES.test(called))
		return givesType(parent, sourceCode, macros);
	// Any other function may be generic. That doubt is worth a lost report only in a default.
	const isCall = parent.type === 'CallExpression' || parent.type === 'NewExpression';
	return isCall && givesType(parent, sourceCode, SCHEMAS);
}

const functionAround = ({ parent }: SyntaxNode): SyntaxNode | undefined =>
	!parent || parent.type.includes('Function') ? parent : functionAround(parent);

/**
 * Reports nothing. `no-unnecessary-type-assertion` removes a cast if its place would accept the value
 * without it. In `tone: 'calm' as Tone`, the place has its type from that very cast. So while this
 * file is linted, the checker says of such a place what it says of a class field: it expects no type.
 */
export const typingCasts: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Count a cast that gives a prop or a member its type as necessary' },
		schema: []
	},
	create({ sourceCode }) {
		const { program, tsNodeToESTreeNodeMap } = (sourceCode.parserServices ?? {}) as TypeServices;
		if (!program || !/\$(?:origin|attrs)/.test(sourceCode.text)) return {};
		const checker = program.getTypeChecker();
		const { getContextualType } = checker;
		return {
			Program() {
				checker.getContextualType = (node, ...rest) => {
					const cast = tsNodeToESTreeNodeMap.get(node);
					const isTyping = cast && CASTS.has(cast.type) && givesType(cast, sourceCode);
					return isTyping ? undefined : getContextualType(node, ...rest);
				};
			},
			'Program:exit'() {
				checker.getContextualType = getContextualType;
			}
		};
	}
};
