import type MagicString from 'magic-string';
import type { Expression, FunctionDeclaration, TypeNode } from 'typescript';
import { findScripts } from '../compiler/index.js';
import { GLOBALS } from '../files/own-package.js';
import type { ComponentDescription as Description } from '../transform/describe.js';
import { hoistTypes } from './hoist.js';
import { bindableNames, elementTypes, macrosMayGiveProps } from './props-type.js';
import { findAll } from './syntax.js';
import type { Compiler } from './toolchain.js';
import { typeQuery, usesLocals, type Locals } from './type-query.js';

/** One member of the intersection that is a component's props. */
interface Part {
	text: string;
	/** It mentions the instance script, so TypeScript has to write it out in full. */
	local: boolean;
}

const originName = (index: number) => `__svelteOrigin${index}`;

/** Names each origin, to find it in svelte2tsx's output. A `$props()` puts that in runes mode. */
export function prepareSource(source: string, { calls, ownProps }: Description): string {
	const lines = calls.flatMap(({ tag, argument: { start, end } }, index) =>
		tag === undefined ? `const ${originName(index)} = ${source.slice(start, end)};` : []
	);
	if (!ownProps) lines.push('let {} = $props();');
	const { end } = findScripts(source).find(({ context }) => context === 'instance')!;
	return `${source.slice(0, end)}\n;${lines.join('\n')}\n${source.slice(end)}`;
}

/** Adds the macros' props and bindings to those that svelte2tsx found in the author's `$props()`. */
export function addOriginProps(
	ts: Compiler,
	edits: MagicString,
	render: FunctionDeclaration,
	description: Description,
	typed: boolean
): void {
	const result = render.body!.statements.findLast(ts.isReturnStatement)!;
	const returned = findAll(result, ts.isPropertyAssignment);
	const props = returned.find(({ name }) => name.getText() === 'props')!.initializer;
	const locals = hoistTypes(ts, edits, render);
	const parts = macroParts(ts, description, locals);

	const alias = (name: string, type: string) => declareAlias(edits, render, name, type, typed);
	// TypeScript flattens an intersection when it prints it, so each member needs a name of its own.
	const members = parts.map(({ text, local }, index) =>
		local ? text : alias(`$$Props${index + 1}`, text)
	);
	const { ownProps } = description;
	const own = ownProps && !ownProps.empty ? ownType(ts, props, locals) : undefined;
	if (own) members.unshift(`(${own.getText()})`);

	let type = members.join(' & ');
	if (!own && !macrosMayGiveProps(description)) {
		type = 'Record<string, never>';
	} else if (!typed && !render.typeParameters) {
		// Beside the author's own `@typedef`s, which are not among the statements.
		edits.appendLeft(result.pos, `\n/** @typedef {${type}} $$AllProps */;`);
		type = '$$AllProps';
	} else if (typed && own && !usesLocals(ts, own, locals) && !parts.some(({ local }) => local)) {
		type = alias('$$AllProps', type);
	}
	edits.update(props.pos, props.end, ` {} as any as ${type}`);

	const bindable = bindableNames(description).map((name) => JSON.stringify(name));
	for (const call of findAll(render.parent, ts.isCallExpression)) {
		if (call.expression.getText() !== '__sveltets_$$bindings' || bindable.length === 0) continue;
		edits.update(call.arguments.pos, call.arguments.end, bindable.join(', '));
	}
}

function macroParts(ts: Compiler, description: Description, locals: Locals): Part[] {
	const origins = description.calls.flatMap(({ tag }, index) => {
		const named = locals.get(originName(index));
		if (tag !== undefined || !named || !ts.isVariableDeclaration(named)) return [];
		const query = typeQuery(ts, named.initializer!, locals);
		return { text: `$origin.Props<${query ?? schemaOf(originName(index))}>`, local: !query };
	});

	const elements = elementTypes(description).map((text) => ({ text, local: false }));
	return [...origins, ...elements];
}

/** All that need be written out of a local origin. TypeScript cannot write a class's private members. */
function schemaOf(name: string): string {
	const types = `import("${GLOBALS}")`;
	return `${types}.SvelteOriginSchema<${types}.PropsOf<typeof ${name}>>`;
}

/** Returns a reference to a new alias. TypeScript prints that by name, and keeps `type` as written. */
function declareAlias(
	edits: MagicString,
	render: FunctionDeclaration,
	name: string,
	type: string,
	typed: boolean
): string {
	const parameters = render.typeParameters;
	if (!parameters) {
		edits.append(typed ? `\ntype ${name} = ${type};` : `\n/** @typedef {${type}} ${name} */`);
		return name;
	}
	// From the name on, because an alias cannot have a `const` parameter.
	const definitions = parameters.map(({ name, end }) => edits.original.slice(name.getStart(), end));
	edits.append(`\ntype ${name}<${definitions.join(', ')}> = ${type};`);
	return `${name}<${parameters.map(({ name }) => name.text).join(', ')}>`;
}

/** The type that svelte2tsx gave the author's `$props()`. */
function ownType(ts: Compiler, props: Expression, locals: Locals): TypeNode | undefined {
	const type = ts.isAsExpression(props) ? props.type : ts.getJSDocType(props);
	// An alias that uses the component's generics stays local, though what it says need not.
	const alias = type && locals.get(type.getText());
	return alias && ts.isTypeAliasDeclaration(alias) && !alias.typeParameters ? alias.type : type;
}
