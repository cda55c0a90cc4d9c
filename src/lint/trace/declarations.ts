// The declarations whose values come from elsewhere.
import type { VariableDeclaration, VariableDeclarator } from 'acorn';
import type { Binding } from '../../compiler/analyse/names/scope.js';
import {
	callOf,
	declaratorOf,
	isFunction,
	parentOf,
	specifierName,
	type Call,
	type Node
} from '../../compiler/ast.js';
import type { Analysis } from '../../compiler/index.js';

/** The variable or the expression that a file exports under that name. */
export function exportedAs(name: string, { scan }: Analysis): Binding | Node | undefined {
	const program = scan.module.node;
	for (const node of program?.type === 'Program' ? program.body : []) {
		if (node.type === 'ExportDefaultDeclaration' && name === 'default') return node.declaration;
		if (node.type !== 'ExportNamedDeclaration') continue;
		const specifier = node.specifiers.find(({ exported }) => specifierName(exported) === name);
		if (specifier) return specifier.local;
	}
	return scan.module.lookup(name);
}

/** `export let` in a component, whose value comes from its parent. */
export function isLegacyProp(declarator: VariableDeclarator, { scan }: Analysis): boolean {
	const declaration = parentOf(declarator) as VariableDeclaration;
	const statement = parentOf(declaration)!;
	const isExported = statement.type === 'ExportNamedDeclaration';
	return isExported && declaration.kind !== 'const' && parentOf(statement) === scan.instance.node;
}

/** What each call passes for a parameter, if the function or snippet is only ever called by name. */
export function argumentsFor(parameter: Node, { scan }: Analysis): Node[] | undefined {
	const fn = parentOf(parameter)!;
	const isSnippet = fn.type === 'SnippetBlock';
	if (!isSnippet && !isFunction(fn)) return;
	const index = (isSnippet ? fn.parameters : (fn.params as Node[])).indexOf(parameter);
	const declarator = declaratorOf(fn);
	const statement = declarator ? parentOf(declarator)! : fn;
	if (parentOf(statement)!.type.startsWith('Export')) return;

	const id = isSnippet ? fn.expression : (declarator ?? fn).id;
	const calls = scan.declared.get(id ?? undefined)?.references.map(callOf);
	const isPlain = (call?: Call) => call?.arguments.every(({ type }) => type !== 'SpreadElement');
	return calls?.every(isPlain) ? calls.flatMap((call) => call!.arguments[index] ?? []) : undefined;
}
