import { assign } from './basics.js';
import type { Bag, Instance, Layer, Members } from './format.js';

/** Marks a field. Props and state are the instance's, whoever asks, so these only pass a read on. */
type Field = PropertyDescriptor & { field?: string };

/** The members that these layers give together. */
export const membersOf = (layers: Layer[]): Record<PropertyKey, Field | undefined> => {
	const members: Members = {};
	for (const layer of layers) {
		const fields: Record<string, Field> = {};
		for (const field of layer.origin.meta.fields ?? []) {
			fields[field] = {
				field,
				get(this: Instance) {
					return this[field];
				}
			};
		}
		// First for their order, and last because on the client `$state` has accessors too.
		assign(members, fields, layer.members, fields);
	}
	return members;
};

export const fieldsOf = (layers: Layer[]): string[] =>
	Object.values(membersOf(layers)).flatMap((member) => member!.field ?? []);

/** `this.super`, for anything but a direct call. */
export const superOf = (members: Members, instance: Instance): Bag =>
	new Proxy(
		{},
		{
			get: (_, name) => members[name]?.value?.bind(instance) ?? members[name]?.get?.call(instance),
			set: (_, name, value) =>
				members[name]?.set
					? (members[name].set.call(instance, value), true)
					: Reflect.set(instance, name, value)
		}
	);
