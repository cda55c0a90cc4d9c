import type { Rule, Scope } from 'eslint';
import { isWrapper, nameOf, type Node } from '../../compiler/ast.js';

/** ESLint links each node to its parent. */
type Linked = Node & { parent?: Linked };

function isBound({ identifier }: Scope.Reference): boolean {
	let argument = identifier as Linked;
	while (argument.parent && isWrapper(argument.parent)) argument = argument.parent;
	const call = argument.parent;
	if (call?.type !== 'CallExpression' || call.arguments[0] !== argument) return false;
	const { callee } = call;
	return (
		callee.type === 'MemberExpression' &&
		nameOf(callee) === 'bind' &&
		callee.object.type === 'Identifier' &&
		callee.object.name === '$origin'
	);
}

/** Reports nothing. It tells rules such as `prefer-const` that `$origin.bind(x)` may assign to `x`. */
export const bindWrites: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Count the variable in `$origin.bind(variable)` as assigned' },
		schema: []
	},
	create: ({ sourceCode }) => ({
		// Before any rule has looked at a declaration.
		Program() {
			const references = sourceCode.scopeManager.scopes.flatMap((scope) => scope.references);
			for (const reference of references.filter(isBound)) {
				// `$name` writes to a store, and not to the variable that holds it.
				if (reference.resolved?.name !== reference.identifier.name) continue;
				Object.assign(reference, {
					isWrite: () => true,
					isReadWrite: () => true,
					isReadOnly: () => false
				});
			}
		}
	})
};
