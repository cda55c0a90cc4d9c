import type { Rule, SourceCode } from 'eslint';
import type { UntypedThis } from '../../compiler/findings/index.js';
import { findingsOf, fixOf, locationOf } from '../linted.js';

const WHY = 'Here `this` is the instance, but TypeScript cannot type it';
const CLASS = 'or write the origin as a class';

const CIRCLE = 'so TypeScript cannot infer the props of this class or of its subclasses';

const messages: Record<UntypedThis['place'], string> = {
	field: `${WHY} in a field of an object literal. Use a getter, assign the field in init, ${CLASS}.`,
	derived: `${WHY} in a field of an object literal. Use a getter, as in \`get {{name}}() { return $derived(...); }\`, assign a field in init, ${CLASS}.`,
	default: `${WHY} in a default of an object literal. Work out the value in a getter or in init, ${CLASS}.`,
	arrow: `${WHY} in an arrow function of an object literal. Use a method, which is bound too, ${CLASS}.`,
	init: `${WHY} in an arrow function. Write init as \`function () { ... }\`.`,
	classDefault: `This default reads \`this.props\` with no return type, ${CIRCLE}. Give it one, as in \`{{example}}\`.`,
	classMember: `This default reads \`this.props\` through \`{{name}}\`, which has no declared type, ${CIRCLE}. Give \`{{name}}\` a type or a return type, or write the default as \`{{example}}\`.`
};

/** Whether a comment tells TypeScript to say nothing about that line. */
const isSilenced = (line: number, sourceCode: SourceCode): boolean =>
	sourceCode.getAllComments().some(({ value, loc }) => {
		const directive = /^[\s/*]*@ts-(nocheck|ignore|expect-error)/.exec(value)?.[1];
		return directive === 'nocheck' || (directive && loc!.end.line === line - 1);
	});

export const noUntypedThis: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Explain a `this` in an origin that TypeScript cannot type' },
		schema: [],
		hasSuggestions: true,
		messages: { ...messages, cure: 'Give the default the return type `{{type}}`.' }
	},
	create: (context) => ({
		Program() {
			const found = findingsOf(context)?.untypedThis() ?? [];
			for (const { at, place, name = 'value', isOnce, cure } of found) {
				const loc = locationOf(context, at);
				if (isSilenced(loc.start.line, context.sourceCode)) continue;
				const type = cure?.type ?? 'Type';
				const example = isOnce ? `((): ${type} => ...)()` : `$derived.by((): ${type} => ...)`;
				// The type becomes the prop's, and the author may want another. So `--fix` does not choose.
				const suggest = cure && [{ messageId: 'cure', data: { type }, fix: fixOf(cure) }];
				context.report({ loc, messageId: place, data: { name, example }, suggest });
			}
		}
	})
};
