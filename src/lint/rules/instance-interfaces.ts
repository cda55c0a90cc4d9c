import type { Rule, SourceCode } from 'eslint';
import { spellingOf, type SyntaxNode } from '../syntax.js';

interface Interface {
	type: string;
	extends?: { expression: SyntaxNode }[];
	body: { body: unknown[] };
}

function isInstanceInterface(node: Interface, sourceCode: SourceCode): boolean {
	if (node.type !== 'TSInterfaceDeclaration' || node.extends?.length !== 1) return false;
	const { expression } = node.extends[0]!;
	return node.body.body.length === 0 && spellingOf(expression, sourceCode) === '$origin.Of';
}

/**
 * Reports nothing. It makes `no-empty-object-type` allow `interface X extends $origin.Of<...> {}`.
 * That rule's options would allow other interfaces too, and cannot be set where its plugin is missing.
 * It does allow an empty interface with two parents, so while it looks, this one has its parent twice.
 */
export const instanceInterfaces: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Allow an empty interface that extends `$origin.Of`' },
		schema: []
	},
	create({ sourceCode }) {
		if (!sourceCode.text.includes('$origin')) return {};
		let doubled: Interface['extends'];
		// ESLint calls a node's listeners from the least specific selector to the most.
		return {
			'*'(node: Interface) {
				if (!isInstanceInterface(node, sourceCode)) return;
				doubled = node.extends!;
				doubled.push(doubled[0]!);
			},
			'TSInterfaceDeclaration[extends]'() {
				doubled?.pop();
				doubled = undefined;
			}
		};
	}
};
