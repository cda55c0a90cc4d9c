import type * as acorn from 'acorn';

export interface Range {
	start: number;
	end: number;
}

/** Syntax around an expression that does not change its value. */
interface Wrapper extends Range {
	type:
		| 'TSAsExpression'
		| 'TSSatisfiesExpression'
		| 'TSNonNullExpression'
		| 'TSTypeAssertion'
		| 'TSInstantiationExpression';
	expression: Node;
}

/** The parts of TypeScript and of Svelte's markup that declare or write variables. */
type Foreign = Range &
	(
		| { type: 'TSEnumDeclaration' | 'TSModuleDeclaration'; id: Node }
		| { type: 'TSImportEqualsDeclaration'; id: Node }
		| { type: 'TSModuleBlock' }
		| { type: 'TSParameterProperty'; parameter: Node }
		| { type: 'Fragment'; nodes: Node[] }
		| { type: 'EachBlock'; expression: Node; context?: Node; index?: string; fallback?: Node }
		| {
				type: 'AwaitBlock';
				expression: Node;
				value?: Node;
				error?: Node;
				then?: Node;
				catch?: Node;
		  }
		| { type: 'SnippetBlock'; expression: Node; parameters: Node[] }
		| { type: 'LetDirective'; name: string; expression?: Node }
		| { type: 'BindDirective'; name: string; expression: Node }
		| { type: 'ClassDirective'; name: string; expression: Node }
		| { type: 'ExpressionTag'; expression: Node }
		| { type: 'Attribute'; name: string; value: true | Node | Node[] }
		| { type: 'StyleDirective'; name: string; value: true | Node | Node[] }
		| { type: 'Component' | 'UseDirective'; name: string }
		| { type: 'TransitionDirective' | 'AnimateDirective'; name: string }
		| { type: 'Text' | 'DebugTag' | 'DeclarationTag' }
		| { type: 'OnDirective' | 'SlotElement' | 'SvelteComponent' | 'SvelteSelf' }
	);

export type Node = acorn.AnyNode | Wrapper | Foreign;
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;
export type Call = acorn.CallExpression;
export type Keyed = acorn.Property | acorn.AssignmentProperty;
export type ClassMember = acorn.PropertyDefinition | acorn.MethodDefinition;
export type ClassNode = NodeOf<'ClassDeclaration' | 'ClassExpression'>;
export type FunctionNode = NodeOf<
	'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'
>;

export const isNode = (value: unknown): value is Node =>
	typeof value === 'object' && typeof (value as Node | null)?.type === 'string';

/** A symbol, so that walkers do not take the link for a child. */
const PARENT = Symbol('parent');
type Linked = { [PARENT]?: Node };

export const parentOf = (node: Node): Node | undefined => (node as Linked)[PARENT];

export function setParent(node: Node, parent: Node | undefined): void {
	(node as Linked)[PARENT] = parent;
}

/** From its parent up to the root. */
export function ancestors(node: Node): Node[] {
	const found: Node[] = [];
	for (let parent = parentOf(node); parent; parent = parentOf(parent)) found.push(parent);
	return found;
}

const WRAPPERS = new Set([
	'ParenthesizedExpression',
	'ChainExpression',
	'TSAsExpression',
	'TSSatisfiesExpression',
	'TSNonNullExpression',
	'TSTypeAssertion',
	'TSInstantiationExpression'
]);

export const isWrapper = (node: Node): node is Wrapper => WRAPPERS.has(node.type);

/** The expression inside any parentheses and type syntax. */
export function unwrap(node: Node): Node {
	return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The expression with the parentheses and type syntax around it. */
export function wrapped(node: Node): Node {
	const parent = parentOf(node);
	return parent && isWrapper(parent) ? wrapped(parent) : node;
}

/** What consumes the value of an expression. */
export const userOf = (node: Node): Node | undefined => parentOf(wrapped(node));

/** The member expression whose object is `node`. */
export function memberOn(node: Node): acorn.MemberExpression | undefined {
	const user = userOf(node);
	return user?.type === 'MemberExpression' && user.object === wrapped(node) ? user : undefined;
}

/** The call whose callee is `node`. */
export function callOf(node: Node): Call | undefined {
	const user = userOf(node);
	return user?.type === 'CallExpression' && user.callee === wrapped(node) ? user : undefined;
}

/** The declarator that `node` initialises. */
export function declaratorOf(node: Node): acorn.VariableDeclarator | undefined {
	const user = userOf(node);
	return user?.type === 'VariableDeclarator' && user.init === wrapped(node) ? user : undefined;
}

export const isFunction = (node: Node): node is FunctionNode =>
	node.type === 'ArrowFunctionExpression' ||
	node.type === 'FunctionExpression' ||
	node.type === 'FunctionDeclaration';

export const isClass = (node: Node): node is ClassNode =>
	node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

export const contains = (outer: Range, inner: Range): boolean =>
	outer.start <= inner.start && inner.end <= outer.end;

/** The text of a string literal, of a number, or of a template with nothing in it. */
export function literalText(expression: Node): string | undefined {
	const node = unwrap(expression);
	if (node.type === 'TemplateLiteral' && !node.expressions.length) {
		return node.quasis[0]!.value.cooked ?? undefined;
	}
	if (node.type === 'Literal' && ['string', 'number'].includes(typeof node.value)) {
		return String(node.value);
	}
}

/** The name of a property or member, unless only the run can tell. */
export function nameOf(node: Keyed | ClassMember | acorn.MemberExpression): string | undefined {
	const key = node.type === 'MemberExpression' ? node.property : node.key;
	return !node.computed && key.type === 'Identifier' ? key.name : literalText(key);
}

/** A primitive that is written out, and so needs no evaluating. */
export function isPrimitive(expression: Node): boolean {
	const node = unwrap(expression);
	if (node.type === 'UnaryExpression') return isPrimitive(node.argument);
	if (node.type === 'Identifier') return node.name === 'undefined';
	return node.type === 'Literal' ? !node.regex : literalText(node) !== undefined;
}

/** A variable, `this`, or members of one. */
export function isChain(expression: Node): boolean {
	const node = unwrap(expression);
	if (node.type !== 'MemberExpression') {
		return node.type === 'Identifier' || node.type === 'ThisExpression';
	}
	const simpleKey = !node.computed || isPrimitive(node.property) || isChain(node.property);
	return simpleKey && isChain(node.object);
}

/** Whether the variable or member is assigned here. Declarations do not count. */
export function isAssigned(target: Node): boolean {
	const node = wrapped(target);
	const user = parentOf(node);
	switch (user?.type) {
		case 'AssignmentExpression':
		case 'ForInStatement':
		case 'ForOfStatement':
			return user.left === node;
		case 'UpdateExpression':
		case 'BindDirective':
			return true;
		case 'AssignmentPattern':
			return user.left === node && isAssigned(user);
		case 'Property':
			return user.value === node && isAssigned(parentOf(user)!);
		case 'RestElement':
			return isAssigned(parentOf(user)!);
		case 'ArrayPattern':
			return isAssigned(user);
		default:
			return false;
	}
}

export function isDeleted(member: Node): boolean {
	const user = userOf(member);
	return user?.type === 'UnaryExpression' && user.operator === 'delete';
}

/** The identifiers that a pattern declares. Svelte gives a `let:` pattern as an expression. */
export function declaredBy(pattern: Node | null | undefined): acorn.Identifier[] {
	switch (pattern?.type) {
		case 'Identifier':
			return [pattern];
		case 'ObjectPattern':
		case 'ObjectExpression':
			return (pattern.properties as Node[]).flatMap(declaredBy);
		case 'ArrayPattern':
		case 'ArrayExpression':
			return (pattern.elements as Node[]).flatMap(declaredBy);
		case 'Property':
			return declaredBy(pattern.value);
		case 'AssignmentPattern':
			return declaredBy(pattern.left);
		case 'RestElement':
		case 'SpreadElement':
			return declaredBy(pattern.argument);
		case 'TSParameterProperty':
			return declaredBy(pattern.parameter);
		default:
			return [];
	}
}

export interface TypeAnnotation extends Range {
	typeAnnotation: Node;
}

export const annotationOf = (pattern: Node): TypeAnnotation | undefined =>
	(pattern as { typeAnnotation?: TypeAnnotation | null }).typeAnnotation ?? undefined;

/** A pattern's range includes its type annotation; this one does not. */
export const withoutAnnotation = (pattern: Node): Range => ({
	start: pattern.start,
	end: annotationOf(pattern)?.start ?? pattern.end
});

/** The name in an import or an export, which may be a string. */
export const specifierName = (node: Node): string =>
	node.type === 'Identifier' ? node.name : literalText(node)!;

/** The variable at the start of `a.b[c].d`, or whatever else stands there. */
export function rootOf(expression: Node): Node {
	const node = unwrap(expression);
	return node.type === 'MemberExpression' ? rootOf(node.object) : node;
}

/** The members that are taken from an expression, one after another: for `a` in `a.b.c`, two. */
export function membersOn(node: Node): acorn.MemberExpression[] {
	const member = memberOn(node);
	return member ? [member, ...membersOn(member)] : [];
}

/** An element of the markup, a component, or one of Svelte's own tags. */
export const isElement = (node: Node): node is Node & { attributes: Node[] } =>
	'fragment' in node && 'attributes' in node;

export const inMarkup = (node: Node): boolean =>
	ancestors(node).some((ancestor) => ancestor.type === 'Fragment');
