import type { Expression, Node } from 'typescript';
import { findAll } from './syntax.js';
import type { Compiler } from './toolchain.js';

/** What a component's instance script declares, which a declaration file cannot refer to. */
export type Locals = Map<string, Node>;

export function usesLocals(ts: Compiler, node: Node, locals: Locals): boolean {
	return findAll(node, ts.isIdentifier).some((identifier) => {
		const { parent } = identifier;
		const isLabel = ts.isQualifiedName(parent)
			? parent.right === identifier
			: 'name' in parent && parent.name === identifier;
		return !isLabel && locals.has(identifier.text);
	});
}

/**
 * Spells an origin's type as `typeof Name<Arguments>`, if it can be. Unlike a copy of the type, that
 * keeps the props' comments, needs none of the origin's private types, and cannot go out of date.
 */
export function typeQuery(ts: Compiler, origin: Expression, locals: Locals): string | undefined {
	const followed = new Set<Node>();

	function spell(node: Expression, typeArguments: readonly Node[] = []): string | undefined {
		if (ts.isAsExpression(node) && !ts.isConstTypeReference(node.type)) {
			return usesLocals(ts, node.type, locals) ? undefined : node.type.getText();
		}
		if (
			ts.isParenthesizedExpression(node) ||
			ts.isNonNullExpression(node) ||
			ts.isSatisfiesExpression(node)
		) {
			return spell(node.expression, typeArguments);
		}
		// TypeScript's own type for this would drop a subclass in favour of its parent.
		if (ts.isConditionalExpression(node)) {
			const branches = [node.whenTrue, node.whenFalse].map((branch) =>
				spell(branch, typeArguments)
			);
			return branches.includes(undefined) ? undefined : `(${branches.join(') | (')})`;
		}
		// A function that returns a factory has the same props as that factory.
		if (
			ts.isExpressionWithTypeArguments(node) ||
			(ts.isCallExpression(node) && node.arguments.length === 0)
		) {
			return spell(node.expression, node.typeArguments ?? typeArguments);
		}
		const alias = ts.isIdentifier(node) && locals.get(node.text);
		if (alias && ts.isVariableDeclaration(alias) && alias.initializer && !followed.has(alias)) {
			followed.add(alias);
			return alias.type ? undefined : spell(alias.initializer, typeArguments);
		}
		if (!isName(node) || [node, ...typeArguments].some((part) => usesLocals(ts, part, locals))) {
			return undefined;
		}
		const list = typeArguments.map((argument) => argument.getText()).join(', ');
		return `typeof ${node.getText()}${list && `<${list}>`}`;
	}

	const isName = (node: Expression): boolean =>
		ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && isName(node.expression));

	return spell(origin);
}
