// The classes that instances are made from.
import { KEY, originIn, type Bag, type Callable, type Instance, type Layer } from './format.js';
import type { Members, Origin, Slots } from './format.js';
import { prepare, view } from './props.js';

/** The root of every origin's class. */
export const Base = class implements Instance {
	declare ['constructor']: Layer;
	[member: PropertyKey]: unknown;
	/** Private, so that spreading an instance copies nothing of the runtime's. */
	#slots: Slots;

	constructor(slots: Slots) {
		this.#slots = slots;
		prepare(slots, this);
	}

	get [KEY](): Slots {
		return this.#slots;
	}

	get props(): Bag {
		return view(this);
	}

	get $attachments(): Bag {
		return this.#slots.$given?.() ?? {};
	}

	toJSON(): Bag {
		const { fields = [], functions } = originIn(this);
		const data: Bag = {};
		for (const name of fields) {
			const isPrivate = name[0] === '_';
			if (!isPrivate && !functions?.includes(name)) data[name] = this[name];
		}
		return data;
	}
} as unknown as Layer;

/** Builds an origin's class on top of `Parent`. */
export function layer(origin: Origin, Parent: Layer, above?: Members): Layer {
	const Class = origin.mixin(Parent, above);
	Class.members = Object.getOwnPropertyDescriptors(Class.prototype);
	Class.origin = origin;
	// A later call is for a descendant's chain of classes.
	origin.Class ??= Class;
	for (const name of Reflect.ownKeys(Class.members)) {
		const method = Class.members[name]!.value;
		if (method && name !== 'constructor') bindOnFirstUse(Class.prototype, name, method);
	}
	return Class;
}

function bindOnFirstUse(prototype: Instance, name: PropertyKey, method: Callable): void {
	const keep = (instance: Instance, value: unknown) =>
		Reflect.defineProperty(instance, name, { value, writable: true, configurable: true });

	Object.defineProperty(prototype, name, {
		get(this: Instance | undefined) {
			// vitest's `spyOn` calls this getter with no receiver.
			if (!this) return method;
			const bound = method.bind(this);
			if (keep(this, bound)) return bound;
			return ((this[KEY].$bound ??= { __proto__: null })[name] ??= bound);
		},
		set(value) {
			keep(this, value);
		}
	});
}
