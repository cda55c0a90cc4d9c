import { fail } from './development.js';
import { KEY, originOfClass, type Schema, type SchemaEntry } from './format.js';
import { isFunction, isObject, unique } from './values.js';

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

/** Defines a schema that is standalone or has parents. */
/* @__NO_SIDE_EFFECTS__ */
export function schema(parents: (Schema | (() => Schema))[], own: Schema = {}): Schema {
	return mergeSchemas([...parents.map(schemaOf), own]);
}

function schemaOf(parent: Schema | (() => Schema)): Schema {
	const schema =
		originOfClass(parent)?.schema ?? ((isFunction(parent) ? parent() : parent) as Schema);
	return schema?.[KEY] ? schema : fail('not_a_schema', schema);
}

/** Merges from left to right. A schema that is reached twice counts where it comes first. */
export function mergeSchemas(schemas: Schema[]): Schema {
	const layers = unique(schemas.flatMap<Schema>((schema) => schema[KEY] ?? schema));
	return { ...Object.fromEntries(layers.flatMap(Object.entries)), [KEY]: layers };
}
