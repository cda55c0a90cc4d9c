import type { Rule } from 'eslint';
import { findingsOf, fixOf, locationOf, textOf } from '../linted.js';

export const noChangedLiveProp: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Warn of a live prop whose source the same function then changes' },
		schema: [],
		hasSuggestions: true,
		messages: {
			changed:
				'{{subject}} live, so the instance will show the change that line {{line}} makes to `{{changed}}`. ' +
				'To keep the value that it has now, copy it to a `const` and pass that. If it is meant to follow, pass a getter.',
			copy: 'Pass a copy of `{{value}}`.'
		}
	},
	create: (context) => ({
		Program() {
			const found = findingsOf(context)?.changedProps() ?? [];
			for (const { value, name, changed, step, copy } of found) {
				context.report({
					loc: locationOf(context, value),
					messageId: 'changed',
					data: {
						subject: name ? `The prop \`${name}\` is` : 'These props are',
						line: String(locationOf(context, step).end.line),
						changed: textOf(context, changed)
					},
					suggest: copy && [
						{ messageId: 'copy', data: { value: textOf(context, value) }, fix: fixOf(copy) }
					]
				});
			}
		}
	})
};
