// Macros on ESLint's own tree, for the rules that must work in a file that the compiler rejects.
import type { Rule, Scope, SourceCode } from 'eslint';

/** ESLint's types lack TypeScript's nodes. These are the parts that the rules read. */
export interface SyntaxNode {
	type: string;
	parent: SyntaxNode;
	name?: string;
	computed?: boolean;
	object?: SyntaxNode;
	property?: SyntaxNode;
	callee?: SyntaxNode;
}

export const CASTS = new Set(['TSAsExpression', 'TSTypeAssertion']);

/** Syntax around an expression that does not change its value. */
export const WRAPPERS = new Set([...CASTS, 'TSSatisfiesExpression', 'TSNonNullExpression']);

/** `$origin.bind`, `$state` and so on, if the expression names a macro or a rune. */
export function spellingOf(node: SyntaxNode, sourceCode: SourceCode): string | undefined {
	if (node.type === 'MemberExpression' && !node.computed) {
		const root = spellingOf(node.object!, sourceCode);
		return root && `${root}.${node.property!.name}`;
	}
	if (node.type !== 'Identifier' || !node.name!.startsWith('$')) return;
	const scope = sourceCode.getScope(node as Rule.Node);
	return isDeclared(node.name!, scope) ? undefined : node.name;
}

/** The same for what a call calls. That of `$origin.props<Props>()({...})` is `$origin.props`. */
export function calledBy(call: SyntaxNode, sourceCode: SourceCode): string | undefined {
	if (call.type !== 'CallExpression') return;
	return spellingOf(call.callee!, sourceCode) ?? calledBy(call.callee!, sourceCode);
}

const isDeclared = (name: string, scope: Scope.Scope | null): boolean =>
	!!scope && (!!scope.set.get(name)?.defs.length || isDeclared(name, scope.upper));
