import type { Property } from 'acorn';
import { ancestors, callOf, nameOf, unwrap, type Call, type Node } from '../ast.js';
import { fail } from '../diagnostic.js';
import { errors } from '../errors.js';
import { isDerivedRune, isStateRune, runeOf, type Macro } from './macros.js';
import type { Context, Schema, SchemaEntry } from './model.js';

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

function analyseEntry(property: Property, { scan }: Context): SchemaEntry {
	const isBindable = runeOf(property.value, scan) === '$bindable';
	const bindable = isBindable ? (unwrap(property.value) as Call) : undefined;
	const value = bindable ? bindable.arguments[0] : property.value;
	if (bindable && (bindable.arguments.length > 1 || value?.type === 'SpreadElement')) {
		fail(scan.file, bindable, errors.misplaced_bindable());
	}
	const rune = value && runeOf(value, scan);
	if (isStateRune(rune) || isDerivedRune(rune)) {
		fail(scan.file, value!, errors.rune_as_default(rune!));
	}
	return { property, name: nameOf(property), bindable, value };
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
