import { entries, fail, fromEntries, isFunction, isObject, unique } from './basics.js';
import { KEY, type Schema, type SchemaEntry } from './format.js';

/** Marks a prop as bindable. `entry` is a primitive default, or a computed one. */
/* @__NO_SIDE_EFFECTS__ */
export const bindable = (entry?: unknown): SchemaEntry => ({ ...toEntry(entry), bindable: true });

export const toEntry = (entry: unknown): SchemaEntry => ({
	bindable: false,
	default: entry,
	...(isObject(entry) && entry)
});

/** Defines a schema that is standalone or has parents. */
/* @__NO_SIDE_EFFECTS__ */
export const schema = (parents: (Schema | (() => Schema))[], own: Schema = {}): Schema =>
	merge([
		...parents
			.map((parent) => (isFunction(parent) ? parent() : parent) as Schema)
			.map((parent) => (parent?.[KEY] ? parent : fail('Expected a props schema.'))),
		own
	]);

/** Merges from left to right. A schema that is reached twice counts where it comes first. */
export const merge = (schemas: Schema[]): Schema => {
	const layers = unique(schemas.flatMap<Schema>((schema) => schema[KEY] ?? schema));
	return { ...fromEntries(layers.flatMap(entries)), [KEY]: layers };
};
