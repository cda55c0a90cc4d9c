import type { Rule, SourceCode } from 'eslint';
import type { Mention } from '../../compiler/analyse/definitions/model.js';
import { parentOf, wrapped, type Node } from '../../compiler/ast.js';
import { locationOf, projectOf } from '../linted.js';

const WHY = 'Here `this` is the instance, but TypeScript cannot type it';
const CLASS = 'or write the origin as a class';

const messages = {
	field: `${WHY} in a field of an object literal. Use a getter, assign the field in init, ${CLASS}.`,
	derived: `${WHY} in a field of an object literal. Use a getter, as in \`get {{name}}() { return $derived(...); }\`, assign a field in init, ${CLASS}.`,
	default: `${WHY} in a default of an object literal. Work out the value in a getter or in init, ${CLASS}.`,
	arrow: `${WHY} in an arrow function of an object literal. Use a method, which is bound too, ${CLASS}.`,
	init: `${WHY} in an arrow function. Write init as \`function () { ... }\`.`
};

/** Undefined where TypeScript does type it: in a function with a `this` of its own. */
function placeOf({ region: { kind, fn } }: Mention): keyof typeof messages | undefined {
	if (!fn) return kind === 'default' || kind === 'derived' ? kind : 'field';
	if (fn.type === 'ArrowFunctionExpression') return kind === 'init' ? 'init' : 'arrow';
}

function isCast(node: Node): boolean {
	const parent = node !== wrapped(node) && parentOf(node);
	if (!parent) return false;
	return parent.type === 'TSAsExpression' || parent.type === 'TSTypeAssertion' || isCast(parent);
}

/** Whether a comment tells TypeScript to say nothing about that line. */
const isSilenced = (line: number, sourceCode: SourceCode): boolean =>
	sourceCode.getAllComments().some(({ value, loc }) => {
		const directive = /^[\s/*]*@ts-(nocheck|ignore|expect-error)/.exec(value)?.[1];
		return directive === 'nocheck' || (directive && loc!.end.line === line - 1);
	});

export const noUntypedThis: Rule.RuleModule = {
	meta: {
		type: 'problem',
		docs: { description: 'Explain a `this` in a definition that TypeScript cannot type' },
		schema: [],
		messages
	},
	create: (context) => ({
		Program() {
			const analysis = projectOf(context)?.linted.analysis;
			if (!analysis?.scan.file.scripts.some(({ typescript }) => typescript)) return;
			for (const mention of analysis.definitions.flatMap(({ mentions }) => mentions)) {
				const messageId = mention.kind === 'this' && !isCast(mention.node) && placeOf(mention);
				const loc = locationOf(context, mention.node);
				if (!messageId || isSilenced(loc.start.line, context.sourceCode)) continue;
				context.report({ loc, messageId, data: { name: mention.region.member?.name ?? 'value' } });
			}
		}
	})
};
