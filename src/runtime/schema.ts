import { fail } from './development.js';
import { ANY_PROP, KEY, originOfClass, SITE, slotKey } from './format.js';
import type { Prop, Schema, SchemaEntry } from './format.js';
import { isClass, isFunction, isObject } from './values.js';

/** Marks a prop as bindable. `entry` is a primitive default, or the entry for another kind. */
/* @__NO_SIDE_EFFECTS__ */
export function bindable(entry?: unknown): SchemaEntry {
	return { ...toEntry(entry), bindable: true };
}

export const toEntry = (entry: unknown): SchemaEntry => ({
	bindable: false,
	default: entry,
	...(isObject(entry) && entry)
});

export const propsOf = (schema: Schema, writes: string[]): Prop[] =>
	Object.entries(schema).map(([name, entry]) => ({
		...toEntry(entry),
		name,
		key: slotKey(name),
		written: writes.includes(ANY_PROP) || writes.includes(name),
		surelyWritten: writes.includes(name)
	}));

/**
 * Defines a schema that is standalone or has parents. With a `site` it is in a function that takes no
 * arguments, and counts as one schema however often that runs.
 */
/* @__NO_SIDE_EFFECTS__ */
export function schema(
	parents: (Schema | (() => Schema))[],
	own: Schema = {},
	site?: object
): Schema {
	own[SITE] = site;
	return mergeSchemas([...parents.map(schemaOf), own]);
}

function schemaOf(parent: Schema | (() => Schema)): Schema {
	if (isClass(parent)) return originOfClass(parent)?.schema ?? {};
	const schema = (isFunction(parent) ? parent() : parent) as Schema;
	return schema?.[KEY] ? schema : fail('not_a_schema', schema);
}

/** Merges from left to right. A schema that is reached twice counts where it comes first. */
export function mergeSchemas(schemas: Schema[]): Schema {
	const all = schemas.flatMap<Schema>((schema) => schema[KEY] ?? schema);
	const layers = [...new Map(all.map((layer) => [layer[SITE] ?? layer, layer])).values()];
	return { ...Object.fromEntries(layers.flatMap(Object.entries)), [KEY]: layers };
}
