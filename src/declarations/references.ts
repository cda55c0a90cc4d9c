import MagicString from 'magic-string';
import type { CallExpression, Expression, Node, ScriptKind, SourceFile } from 'typescript';
import { findAll, parse } from './syntax.js';
import type { Compiler } from './toolchain.js';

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
