import { KEY, slotKey, type Meta, type Prop, type Schema, type SchemaEntry } from './format.js';

/** Marks a prop as bindable. `fallback` is a primitive, or a function that computes the default. */
export const bindable = (fallback?: unknown): SchemaEntry => ({
	bindable: true,
	default: fallback
});

/** Defines a schema that is standalone or has parents. */
export function schema(parents: (Schema | (() => Schema))[], own: Schema = {}): Schema {
	const inherited = parents.map((parent) => {
		const resolved = typeof parent === 'function' ? parent() : parent;
		if (!resolved?.[KEY]) throw new TypeError('[svelte-origin] Expected a props schema.');
		return resolved;
	});
	return merge([...inherited, own]);
}

/** Merges from left to right. A schema that is reached twice counts where it comes first. */
export function merge(schemas: Schema[]): Schema {
	const layers = [...new Set(schemas.flatMap((schema) => schema[KEY] ?? [schema]))];
	return { ...Object.fromEntries(layers.flatMap(Object.entries)), [KEY]: layers };
}

export const listProps = (schema: Schema = {}, writes: Meta['writes'] = []): Prop[] =>
	Object.entries(schema).map(([name, entry]) => ({
		bindable: false,
		default: entry,
		...(typeof entry === 'object' && entry),
		name,
		key: slotKey(name),
		written: writes === true || writes.includes(name)
	}));
