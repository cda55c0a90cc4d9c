import type { Rule } from 'eslint';
import { nameOf, type Node } from '../../compiler/ast.js';
import { MACRO_HINT } from '../../compiler/detect.js';

interface Interface {
	type: string;
	extends?: { expression: Node }[];
	body: { body: unknown[] };
}

function isInstanceInterface(node: Interface): boolean {
	if (node.type !== 'TSInterfaceDeclaration' || node.extends?.length !== 1) return false;
	const { expression } = node.extends[0]!;
	return (
		node.body.body.length === 0 &&
		expression.type === 'MemberExpression' &&
		nameOf(expression) === 'Of' &&
		expression.object.type === 'Identifier' &&
		expression.object.name === '$origin'
	);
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
		if (!MACRO_HINT.test(sourceCode.text)) return {};
		let doubled: Interface['extends'];
		// ESLint calls a node's listeners from the least specific selector to the most.
		return {
			'*'(node: Interface) {
				if (!isInstanceInterface(node)) return;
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
