import type { Rule } from 'eslint';
import type { Range } from '../../compiler/findings/index.js';
import { findingsOf } from '../linted.js';

/** Reports nothing. It tells `no-useless-assignment` that a value may be read after it is assigned. */
export const liveReads: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Count a variable that a live prop, a field or a default reads as used' },
		schema: []
	},
	create: (context) => ({
		Program() {
			const later = findingsOf(context)?.deferredExpressions();
			if (!later) return;
			const references = context.sourceCode.scopeManager.scopes.flatMap((each) => each.references);
			for (const reference of references) {
				const identifier = reference.identifier as Rule.Node & { name: string };
				const [start, end] = identifier.range!;
				// A function has its own scope, and ESLint knows that it runs later.
				const [scopeStart] = reference.from.variableScope.block.range!;
				const isDeferred = (each: Range) =>
					scopeStart < each.start && each.start <= start && end <= each.end;
				if (reference.isRead() && later.some(isDeferred)) {
					context.sourceCode.markVariableAsUsed(identifier.name, identifier);
				}
			}
		}
	})
};
