import { assign, entries } from './basics.js';
import type { Bag, Instance, Layer, Members } from './format.js';

/** Marks a field. Props and state are the instance's, whoever asks, so these only pass a read on. */
type Field = PropertyDescriptor & { field?: string };

/** Adds to `members` those that the layers give together. */
export const membersOf = (
	layers: Layer[],
	members: Members = {}
): Record<PropertyKey, Field | undefined> => {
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
	entries(membersOf(layers)).flatMap(([, member]) => member!.field ?? []);

/** `this.super`, for anything but a direct call. */
export const superOf = (members: Members, instance: Instance): Bag =>
	new Proxy(
		{},
		{
			get: (_, name) => members[name]?.value?.bind(instance) ?? members[name]?.get?.call(instance),
			set(_, name, value) {
				if (members[name]?.set) members[name].set.call(instance, value);
				else instance[name] = value;
				return true;
			}
		}
	);

/** The `super` property. Compiled code goes through its `members` for `this.super.super.m()`. */
export const superGetter = (members: Members): PropertyDescriptor & { members: Members } => ({
	members,
	get(this: Instance) {
		return superOf(members, this);
	}
});
