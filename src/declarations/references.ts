import MagicString from 'magic-string';
import type { CallExpression, Expression, Node, ScriptKind, SourceFile } from 'typescript';
import { GLOBALS } from '../files/own-package.js';
import { unionOf } from '../offer/props-type.js';
import { findAll, parse } from './syntax.js';
import type { Compiler } from './toolchain.js';

export const SCHEMAS = ['$origin.props', '$attrs'];
const TAKES_ORIGIN = ['$origin.create', '$origin.inject', '$origin.component', '$attrs.origin'];

/** A cheap filter: a file with no match has nothing to refer to. */
const HINT = /\$origin|\$attrs|\.svelte['"]/;

/**
 * Left alone, TypeScript copies the type of a parent origin or of a component into each declaration
 * that uses it. That drops its comments, and fails if it has private types. An assertion is printed
 * as it is written, so this adds ones that say `typeof Name`. Each line stays on its line.
 */
export function referByName(ts: Compiler, code: string, kind: ScriptKind): string {
	if (!HINT.test(code)) return code;
	const file = parse(ts, code, kind);
	const edits = new MagicString(code);
	const assertion = (type: string) =>
		kind === ts.ScriptKind.JS ? `/** @type {${type}} */ (null)` : `null as any as ${type}`;

	for (const origin of findAll(file, ts.isCallExpression).flatMap((call) => originsIn(ts, call))) {
		const query = typeQuery(ts, origin);
		// Only a function type keeps its spelling as a type argument, and it can stand for a factory.
		if (query) edits.update(origin.getStart(), origin.end, assertion(`() => ${query}`));
	}

	for (const call of findAll(file, ts.isCallExpression)) {
		const [type, names] = [call.typeArguments?.[0], requiredIn(ts, call)];
		if (!type || names.length === 0) continue;
		edits.prependRight(type.getStart(), `import('${GLOBALS}').Requiring<`);
		edits.appendLeft(type.end, `, ${unionOf(names)}>`);
	}

	const components = importedComponents(ts, file);
	for (const member of findAll(file, ts.isObjectLiteralExpression).flatMap((it) => it.properties)) {
		if (ts.isShorthandPropertyAssignment(member) && components.has(member.name.text)) {
			edits.appendLeft(member.end, `: ${assertion(`typeof ${member.name.text}`)}`);
		} else if (ts.isPropertyAssignment(member) && components.has(member.initializer.getText())) {
			const value = member.initializer;
			edits.update(value.getStart(), value.end, assertion(`typeof ${value.getText()}`));
		}
	}
	return edits.toString();
}

/** `typeof Name<Arguments>`, if that is the type of an origin or of a function that returns it. */
function typeQuery(
	ts: Compiler,
	node: Expression,
	typeArguments: readonly Node[] = []
): string | undefined {
	if (ts.isAsExpression(node) && !ts.isConstTypeReference(node.type)) return node.type.getText();
	if (
		ts.isParenthesizedExpression(node) ||
		ts.isNonNullExpression(node) ||
		ts.isSatisfiesExpression(node)
	) {
		return typeQuery(ts, node.expression, typeArguments);
	}
	if (ts.isConditionalExpression(node)) {
		const branches = branchesOf(ts, node).map((branch) => typeQuery(ts, branch, typeArguments));
		return branches.includes(undefined) ? undefined : `(${branches.join(') | (')})`;
	}
	if (
		ts.isExpressionWithTypeArguments(node) ||
		(ts.isCallExpression(node) && node.arguments.length === 0)
	) {
		return typeQuery(ts, node.expression, node.typeArguments ?? typeArguments);
	}
	const list = typeArguments.map((argument) => argument.getText()).join(', ');
	return isName(ts, node) ? `typeof ${node.getText()}${list && `<${list}>`}` : undefined;
}

const isName = (ts: Compiler, node: Expression): boolean =>
	ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && isName(ts, node.expression));

function originsIn(ts: Compiler, call: CallExpression): readonly Expression[] {
	const callee = call.expression.getText();
	const [first] = call.arguments;
	if (!first) return [];
	if (callee === '$origin') return ts.isArrayLiteralExpression(first) ? first.elements : [];
	return TAKES_ORIGIN.includes(callee) ? branchesOf(ts, first) : [];
}

/** The props that a schema requires. A type argument hides them, and a declaration has no literal. */
function requiredIn(ts: Compiler, call: CallExpression): string[] {
	const literal = call.arguments.at(-1);
	if (!SCHEMAS.includes(call.expression.getText()) || !literal) return [];
	const isRequired = (value: Node | undefined): boolean =>
		!!value &&
		ts.isCallExpression(value) &&
		(value.expression.getText() === '$bindable'
			? isRequired(value.arguments[0])
			: value.expression.getText() === '$origin.required');
	return (ts.isObjectLiteralExpression(literal) ? [...literal.properties] : [])
		.filter((member) => ts.isPropertyAssignment(member) && isRequired(member.initializer))
		.flatMap(({ name }) => (name && 'text' in name ? name.text : []));
}

function branchesOf(ts: Compiler, node: Expression): Expression[] {
	if (ts.isParenthesizedExpression(node)) return branchesOf(ts, node.expression);
	if (!ts.isConditionalExpression(node)) return [node];
	return [node.whenTrue, node.whenFalse].flatMap((branch) => branchesOf(ts, branch));
}

function importedComponents(ts: Compiler, file: SourceFile): Set<string> {
	return new Set(
		file.statements
			.filter(ts.isImportDeclaration)
			.filter(({ moduleSpecifier }) => moduleSpecifier.getText().slice(0, -1).endsWith('.svelte'))
			.flatMap(({ importClause }) => importClause?.name?.text ?? [])
	);
}
