import type { Rule, SourceCode } from 'eslint';
import { calledBy, WRAPPERS, type SyntaxNode } from '../syntax.js';

function isBound({ parent }: SyntaxNode, sourceCode: SourceCode): boolean {
	if (WRAPPERS.has(parent?.type)) return isBound(parent, sourceCode);
	return !!parent && calledBy(parent, sourceCode) === '$origin.bind';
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
			for (const reference of references) {
				if (!isBound(reference.identifier as SyntaxNode, sourceCode)) continue;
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
