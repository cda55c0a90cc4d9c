import type { Rule } from 'eslint';
import { defaultsOf } from '../../compiler/analyse/definitions/schema.js';
import { contains, type Node } from '../../compiler/ast.js';
import type { Analysis } from '../../compiler/index.js';
import { projectOf } from '../linted.js';

/** The expressions that compile to functions, and so may read a variable at any later time. */
function readLater({ creations, definitions, schemas, liveDeclarations }: Analysis): Node[] {
	const props = creations.flatMap(({ values }) => [...values]);
	return [
		...props.flatMap(([node, { kind }]) => (kind === 'constant' ? [] : node)),
		...definitions.map(({ literal }) => literal),
		...defaultsOf(schemas),
		...liveDeclarations.map(({ declarator }) => declarator.init!)
	];
}

/** Reports nothing. It tells `no-useless-assignment` that a value may be read after it is assigned. */
export const liveReads: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Count a variable that a live prop, a field or a default reads as used' },
		schema: []
	},
	create: (context) => ({
		Program() {
			const project = projectOf(context);
			if (!project) return;
			const later = readLater(project.linted.analysis);
			const references = context.sourceCode.scopeManager.scopes.flatMap((each) => each.references);
			for (const reference of references) {
				const identifier = reference.identifier as Rule.Node & { name: string };
				const [start, end] = identifier.range!;
				// A function has its own scope, and ESLint knows that it runs later.
				const [scopeStart] = reference.from.variableScope.block.range!;
				const isDeferred = (node: Node) =>
					contains(node, { start, end }) && scopeStart < node.start;
				if (reference.isRead() && later.some(isDeferred)) {
					context.sourceCode.markVariableAsUsed(identifier.name, identifier);
				}
			}
		}
	})
};
