// What a chain of layers defines. A field is not on a prototype, so it needs a member of its own.
import { KEY, type Instance, type Layer, type Member, type Slots } from './format.js';

type Field = Member & { name: string; layer: Layer };

const isField = (member: Member | undefined): member is Field => !!member && 'layer' in member;

/** The members that these layers give together, the fields in their order. */
export function membersOf(layers: Layer[]): Record<PropertyKey, Member | undefined> {
	const members = {};
	for (const layer of layers) {
		const names = layer.origin.meta.fields ?? [];
		const fields = Object.fromEntries(names.map((name) => [name, fieldOf(layer, name)]));
		// First for their order, and last because on the client `$state` has accessors too.
		Object.assign(members, fields, layer.members, fields);
	}
	return members;
}

const fieldsIn = (layers: Layer[]): Field[] => Object.values(membersOf(layers)).filter(isField);

export const fieldsOf = (layers: Layer[]): string[] => fieldsIn(layers).map(({ name }) => name);

/** A field as that layer defines it: the instance's own, unless a later layer has overridden it. */
function fieldOf(layer: Layer, name: string): Field {
	const holderIn = (instance: Instance) => {
		const overridden = instance[KEY].$overridden?.get(layer);
		return overridden && Object.hasOwn(overridden, name) ? overridden : instance;
	};
	return {
		name,
		layer,
		get(this: Instance) {
			return holderIn(this)[name];
		},
		set(this: Instance, value) {
			holderIn(this)[name] = value;
		}
	};
}

/** Sets aside the fields that `Class` overrides, just before its own are initialised. */
export function keepOverriddenFields(Class: Layer, below: Layer[]): void {
	const { fields = [], plain = [], functions = [] } = Class.origin.meta;
	const inherited = fieldsIn(below);
	// An own property would hide a method or an accessor of the same name.
	const hiding = inherited.filter(({ name }) => Object.hasOwn(Class.members, name));
	// State that is declared again stays one piece of state, and so do the props.
	const overridden = inherited.filter((field) =>
		fields.includes(field.name)
			? [...plain, ...functions].includes(field.name)
			: hiding.includes(field)
	);
	if (!hiding.length && !overridden.length) return;

	const Keeper = class extends below.at(-1)! {
		constructor(slots: Slots) {
			super(slots);
			for (const field of overridden) setAside(field, this);
			for (const { name } of hiding) delete this[name];
		}
	};
	Object.setPrototypeOf(Class, Keeper);
}

function setAside({ name, layer }: Field, instance: Instance): void {
	const byLayer = (instance[KEY].$overridden ??= new Map());
	if (!byLayer.has(layer)) byLayer.set(layer, {});
	// On the client, `$state` is a pair of accessors on its layer.
	const { get, set } = layer.members[name] ?? {};
	const kept = get
		? { get: get.bind(instance), set: set?.bind(instance) }
		: { value: instance[name], writable: true };
	Object.defineProperty(byLayer.get(layer), name, { ...kept, configurable: true });
}
