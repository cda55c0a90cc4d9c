import type { Identifier, ImportDeclaration } from 'acorn';
import {
	callOf,
	inMarkup,
	isAssigned,
	memberOn,
	nameOf,
	parentOf,
	unwrap,
	userOf
} from '../../ast.js';
import type { Call, Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import type { Scan } from './scan.js';
import { initialValue } from './scope.js';

const SIGNATURES = {
	origin: { min: 1, max: 3, usage: '$origin([parents]?, definition, init?)' },
	props: { min: 1, max: 2, usage: '$origin.props([parents]?, schema)' },
	component: { min: 1, max: 1, usage: '$origin.component(Factory)', constructs: true },
	for: { min: 1, max: 1, usage: "$origin.for(Factory | 'tag')" },
	create: { min: 1, max: 2, usage: '$origin.create(Factory, props?)', constructs: true },
	bind: { min: 1, max: 1, usage: '$origin.bind(variable)' },
	destroy: { min: 1, max: 1, usage: '$origin.destroy(instance)' },
	provide: { min: 1, max: 1, usage: '$origin.provide(instance)' },
	inject: { min: 1, max: 2, usage: '$origin.inject(Factory, fallback?)' },
	required: { min: 0, max: 0, usage: '$origin.required<Type>()' },
	optional: { min: 0, max: 0, usage: '$origin.optional<Type>()' },
	onchange: { min: 1, max: 1, usage: "$origin.onchange('name')" },
	merge: { min: 0, max: Infinity, usage: '$origin.merge(...objects)' }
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

/** What every step of analysis starts from. */
export interface Context {
	scan: Scan;
	macros: Macros;
}

export const MACRO_NAMES = ['$origin', '$attrs'];

/** The calls of known macros, unchecked, and the other uses of their names. */
export function findUses(scan: Scan): { macros: Macros; others: Identifier[] } {
	const macros: Macros = new Map();
	const others: Identifier[] = [];
	for (const [id, binding] of scan.references) {
		if (binding || !MACRO_NAMES.includes(id.name)) continue;
		const { spelling, call: first } = describeUse(id);
		const name = SPELLINGS.get(spelling);
		// `$origin.props<Props>()` only takes the type, and the call after it is the macro.
		const call = (name === 'props' && first?.arguments.length === 0 && callOf(first)) || first;
		if (name && call) macros.set(call, { name, spelling, call });
		else others.push(id);
	}
	return { macros, others };
}

/** The macro calls of a file, by their node. Any other use of a macro's name fails. */
export function findMacros(scan: Scan): Macros {
	checkNotImported(scan);
	const { macros, others } = findUses(scan);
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

function checkNotImported(scan: Scan): void {
	for (const name of MACRO_NAMES) {
		const binding = scan.instance.lookup(name);
		if (binding?.kind !== 'import') continue;
		const { source } = parentOf(binding.declaration!) as ImportDeclaration;
		const isOurs = String(source.value).split('/')[0] === 'svelte-origin';
		if (isOurs) fail(scan.file, binding.id!, errors.macro_imported(name));
	}
}

export const macrosNamed = ({ macros }: Context, name: MacroName): Macro[] =>
	[...macros.values()].filter((macro) => macro.name === name);

/** Whether the variable or member is assigned here, or is bound so that it can be. */
export const isWritten = (node: Node, { macros }: Context): boolean =>
	isAssigned(node) || macros.get(userOf(node)!)?.name === 'bind';

function describeUse(id: Identifier): { spelling: string; call: Call | undefined } {
	const member = memberOn(id);
	const spelling = member ? `${id.name}.${nameOf(member) ?? '[...]'}` : id.name;
	return { spelling, call: callOf(member ?? id) };
}

function validate(macro: Macro, scan: Scan): void {
	const { name, spelling, call } = macro;
	const { min, max } = SIGNATURES[name];
	const own = 'constructs' in SIGNATURES[name] ? call.arguments.slice(0, max) : call.arguments;
	const spreads = name !== 'merge' && own.some(({ type }) => type === 'SpreadElement');
	if (own.length < min || own.length > max || spreads) failOnArguments(scan, macro);
	if ((name === 'origin' || name === 'props') && inMarkup(call)) {
		fail(scan.file, call, errors.definition_in_markup(spelling));
	}
}

/** What `$origin.component` or `$origin.create` passes on to the constructor of a class. */
export const constructorArguments = ({ name, call }: Pick<Macro, 'name' | 'call'>): Node[] =>
	call.arguments.slice(SIGNATURES[name].max);

export const usageOf = (name: MacroName): string => SIGNATURES[name].usage;

export const failOnArguments = (scan: Scan, { name, call }: Macro): never =>
	fail(scan.file, call, errors.invalid_arguments(usageOf(name)));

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
