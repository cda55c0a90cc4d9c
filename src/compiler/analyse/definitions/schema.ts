import type { Property } from 'acorn';
import { ancestors, callOf, literalText, nameOf, unwrap, type Call, type Node } from '../../ast.js';
import { fail } from '../../diagnostic.js';
import { errors } from '../../errors.js';
import { usageOf, type Context, type Macro, type MacroName } from '../names/macros.js';
import { isDerivedRune, isStateRune, runeOf } from '../names/runes.js';
import type { Schema, SchemaEntry } from './model.js';

export function analyseSchema({ call, spelling }: Macro, context: Context): Schema {
	const { file } = context.scan;
	const [first, second] = call.arguments as [Node, Node?];
	const parents = second ? readParents(first, spelling, context) : [];
	const literal = unwrap(second ?? first);
	if (literal.type !== 'ObjectExpression') fail(file, literal, errors.schema_not_literal());

	const entries = literal.properties.map((property) => {
		if (property.type === 'SpreadElement' || property.kind !== 'init') {
			fail(file, property, errors.invalid_schema_entry());
		}
		return analyseEntry(property, context);
	});
	return { call, parents, literal, entries };
}

function analyseEntry(property: Property, context: Context): SchemaEntry {
	const { scan } = context;
	const isBindable = runeOf(property.value, scan) === '$bindable';
	const bindable = isBindable ? (unwrap(property.value) as Call) : undefined;
	const value = bindable ? bindable.arguments[0] : property.value;
	if (bindable && (bindable.arguments.length > 1 || value?.type === 'SpreadElement')) {
		fail(scan.file, bindable, errors.misplaced_bindable());
	}
	const kind = value ? kindOf(value, context) : 'optional';
	const hears = kind === 'onchange' ? heardBy(unwrap(value!) as Call, context) : undefined;
	return { property, name: nameOf(property), bindable, value, kind, hears };
}

const heardBy = (call: Call, { scan }: Context): string =>
	literalText(call.arguments[0]!) ?? fail(scan.file, call, errors.onchange_not_literal());

/** The macros that mean something only in place of a default. */
const isMarker = (name: MacroName | undefined) =>
	name === 'required' || name === 'optional' || name === 'onchange';

function kindOf(value: Node, context: Context): SchemaEntry['kind'] {
	const macro = context.macros.get(unwrap(value))?.name;
	if (isMarker(macro)) return macro;
	const rune = runeOf(value, context.scan);
	// Unlike the other two, this one is an ordinary expression.
	if (rune === '$state.deep') return 'value';
	if (isStateRune(rune)) fail(context.scan.file, value, errors.rune_as_default(rune!));
	if (!isDerivedRune(rune)) return 'value';
	checkDerived(unwrap(value) as Call, context);
	return 'derived';
}

export function checkDerived(call: Call, { scan }: Context): void {
	if (call.arguments.length !== 1 || call.arguments[0]!.type === 'SpreadElement') {
		fail(scan.file, call, errors.invalid_derived());
	}
}

export function readParents(list: Node, spelling: string, { scan }: Context): Node[] {
	const array = unwrap(list);
	if (
		array.type !== 'ArrayExpression' ||
		array.elements.some((element) => !element || element.type === 'SpreadElement')
	) {
		fail(scan.file, array, errors.parents_not_literal(spelling));
	}
	return array.elements as Node[];
}

/** Inside a definition or a schema, `$bindable` can only be ours. */
export function checkBindables(schemas: Schema[], { scan, macros }: Context): void {
	const valid = new Set(schemas.flatMap(({ entries }) => entries.map((entry) => entry.bindable)));
	for (const [id, binding] of scan.references) {
		if (binding || id.name !== '$bindable') continue;
		const call = callOf(id);
		if (call && valid.has(call)) continue;
		for (const ancestor of ancestors(id)) {
			const macro = macros.get(ancestor)?.name;
			if (macro === 'origin' || macro === 'props' || macro === 'create') {
				fail(scan.file, id, errors.misplaced_bindable());
			}
		}
	}
}

export const defaultsOf = (schemas: Schema[]): Node[] =>
	schemas.flatMap(({ entries }) => entries.map(({ value }) => value).filter((value) => !!value));

export function checkMarkers(schemas: Schema[], { scan, macros }: Context): void {
	const valid = new Set(defaultsOf(schemas).map(unwrap));
	for (const { name, spelling, call } of macros.values()) {
		if (isMarker(name) && !valid.has(call)) {
			fail(scan.file, call, errors.misplaced_marker(spelling, usageOf(name)));
		}
	}
}
