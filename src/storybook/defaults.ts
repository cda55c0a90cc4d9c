import type { CallExpression, Expression, Node, Program, Symbol } from 'typescript';
import { SCHEMAS } from '../declarations/references.js';
import { findAll } from '../declarations/syntax.js';
import type { Compiler } from '../declarations/toolchain.js';

const WRAPPERS = ['$bindable', '$derived'];
const NO_DEFAULT = ['$origin.required', '$origin.optional', '$origin.onchange'];

/**
 * Returns a function that gives the text of a prop's default, if its schema's source is at hand.
 * It takes the prop as each member of a union of props has it.
 */
export function findDefaults(
	ts: Compiler,
	program: Program
): (variants: Symbol[]) => string | undefined {
	const checker = program.getTypeChecker();
	// In `$origin.props<Props>()({ ... })`, the inner call has the type and the outer one the literal.
	const headOf = (call: CallExpression) =>
		ts.isCallExpression(call.expression) ? call.expression : call;
	const isSchema = (node: Node): node is CallExpression =>
		ts.isCallExpression(node) && SCHEMAS.includes(headOf(node).expression.getText());
	const schemas = program
		.getSourceFiles()
		.flatMap((file) => (file.isDeclarationFile ? [] : findAll(file, isSchema)));

	// A prop is declared by its place in the literal, or else in the schema's type argument.
	const values = new Map<Node, Set<string | undefined>>();
	for (const call of schemas) {
		const { typeArguments } = headOf(call);
		const literal = call.arguments.at(-1);
		if (!literal || !ts.isObjectLiteralExpression(literal)) continue;
		const declared = typeArguments?.[0] && checker.getTypeFromTypeNode(typeArguments[0]);
		for (const member of literal.properties.filter(ts.isPropertyAssignment)) {
			const name = checker.getSymbolAtLocation(member.name)?.name ?? '';
			for (const node of [member, ...(declared?.getProperty(name)?.declarations ?? [])]) {
				values.set(node, (values.get(node) ?? new Set()).add(textOf(ts, member.initializer)));
			}
		}
	}

	// A prop that a child declares again has the child's declaration first.
	const textsOf = ({ declarations = [] }: Symbol) => [
		...(declarations.map((node) => values.get(node)).find(Boolean) ?? [])
	];
	return (variants) => {
		// Variants, and schemas that share a type, may differ. No default is better than a wrong one.
		const texts = new Set(variants.flatMap(textsOf));
		return texts.size === 1 ? [...texts][0] : undefined;
	};
}

function textOf(ts: Compiler, value: Expression): string | undefined {
	if (
		ts.isAsExpression(value) ||
		ts.isSatisfiesExpression(value) ||
		ts.isParenthesizedExpression(value)
	) {
		return textOf(ts, value.expression);
	}
	if (ts.isCallExpression(value)) {
		const callee = value.expression.getText();
		if (WRAPPERS.includes(callee)) return value.arguments[0] && textOf(ts, value.arguments[0]);
		if (NO_DEFAULT.includes(callee)) return undefined;
	}
	// These two as Storybook shows them.
	if (ts.isStringLiteral(value)) return JSON.stringify(value.text);
	if (ts.isFunctionLike(value)) return 'function';
	return value.getText() === 'undefined' ? undefined : value.getText();
}
