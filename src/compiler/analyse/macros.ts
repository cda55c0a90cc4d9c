import type { Identifier } from 'acorn';
import { ancestors, callOf, memberOn, nameOf, unwrap, type Call, type Node } from '../ast.js';
import { fail } from '../diagnostic.js';
import { errors } from '../errors.js';
import type { Scan } from './scan.js';
import { initialValue } from './scope.js';

const SIGNATURES = {
	origin: { min: 1, max: 3, usage: '$origin([parents]?, definition, init?)' },
	props: { min: 1, max: 2, usage: '$origin.props([parents]?, schema)' },
	component: { min: 1, max: 1, usage: '$origin.component(Factory)' },
	for: { min: 1, max: 1, usage: "$origin.for(Factory | 'tag')" },
	create: { min: 1, max: 2, usage: '$origin.create(Factory, props?)' },
	bind: { min: 1, max: 1, usage: '$origin.bind(variable)' },
	destroy: { min: 1, max: 1, usage: '$origin.destroy(instance)' },
	provide: { min: 1, max: 1, usage: '$origin.provide(instance)' },
	inject: { min: 1, max: 2, usage: '$origin.inject(Factory, fallback?)' }
};

export type MacroName = keyof typeof SIGNATURES;

const SPELLINGS = new Map<string, MacroName>([
	...(Object.keys(SIGNATURES) as MacroName[]).map(
		(name) => [name === 'origin' ? '$origin' : `$origin.${name}`, name] as const
	),
	['$attrs', 'props'],
	['$attrs.origin', 'component'],
	['$attrs.for', 'for']
]);

export interface Macro {
	name: MacroName;
	/** As the author wrote it. */
	spelling: string;
	call: Call;
}

export type Macros = Map<Node, Macro>;

/** The macro calls of a file, by their node. Any other use of a macro's name fails. */
export function findMacros(scan: Scan): Macros {
	const macros: Macros = new Map();
	const others: Identifier[] = [];

	for (const [id, binding] of scan.references) {
		if (binding || (id.name !== '$origin' && id.name !== '$attrs')) continue;
		const { spelling, call } = describeUse(id);
		const name = SPELLINGS.get(spelling);
		if (name && call) macros.set(call, { name, spelling, call });
		else others.push(id);
	}

	for (const id of others) {
		const store = scan.file.kind !== 'module' && scan.instance.lookup(id.name.slice(1));
		const value = store && initialValue(store);
		if (store && !(value && macros.has(unwrap(value)))) continue;
		const { spelling } = describeUse(id);
		if (SPELLINGS.has(spelling)) fail(scan.file, id, errors.macro_not_called(spelling));
		const known = [...SPELLINGS.keys()].filter((each) => each.startsWith(id.name));
		fail(scan.file, id, errors.unknown_macro(spelling, nearest(spelling), known));
	}

	for (const macro of macros.values()) validate(macro, scan);
	return macros;
}

function describeUse(id: Identifier): { spelling: string; call: Call | undefined } {
	const member = memberOn(id);
	const spelling = member ? `${id.name}.${nameOf(member) ?? '[...]'}` : id.name;
	return { spelling, call: callOf(member ?? id) };
}

function validate(macro: Macro, scan: Scan): void {
	const { name, spelling, call } = macro;
	const { min, max } = SIGNATURES[name];
	const { length } = call.arguments;
	if (length < min || length > max || call.arguments.some((a) => a.type === 'SpreadElement')) {
		failOnArguments(scan, macro);
	}
	if ((name === 'origin' || name === 'props') && inMarkup(call)) {
		fail(scan.file, call, errors.definition_in_markup(spelling));
	}
}

export const failOnArguments = (scan: Scan, { name, call }: Macro): never =>
	fail(scan.file, call, errors.invalid_arguments(SIGNATURES[name].usage));

export const inMarkup = (node: Node): boolean =>
	ancestors(node).some((ancestor) => ancestor.type === 'Fragment');

/** The macro that a misspelling most resembles, by the letters that they do not share. */
function nearest(spelling: string): string | undefined {
	const member = (text: string) => text.toLowerCase().split('.')[1] ?? '';
	const wanted = member(spelling);
	const missing = (a: string, b: string) => [...a].filter((letter) => !b.includes(letter)).length;
	const distance = (other: string) =>
		missing(wanted, other) + missing(other, wanted) + Math.abs(wanted.length - other.length);
	const [best] = [...SPELLINGS.keys()].sort((a, b) => distance(member(a)) - distance(member(b)));
	return wanted && distance(member(best!)) <= 2 ? best : undefined;
}

/** `$state`, `$derived.by` and so on, if the expression is a call of that rune. */
export function runeOf(expression: Node, scan: Scan): string | undefined {
	const call = unwrap(expression);
	if (call.type !== 'CallExpression') return;
	const callee = unwrap(call.callee);
	const root = callee.type === 'MemberExpression' ? unwrap(callee.object) : callee;
	if (root.type !== 'Identifier' || !RUNES.has(root.name) || scan.bindingOf(root)) return;
	return callee.type === 'MemberExpression' ? `${root.name}.${nameOf(callee)}` : root.name;
}

export const RUNES = new Set([
	'$state',
	'$derived',
	'$effect',
	'$props',
	'$bindable',
	'$inspect',
	'$host'
]);

export const isStateRune = (rune?: string): boolean => rune === '$state' || rune === '$state.raw';

export const isDerivedRune = (rune?: string): boolean =>
	rune === '$derived' || rune === '$derived.by';
