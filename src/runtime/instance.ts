import { define, describeAll, ownKeys } from './basics.js';
import { KEY, originIn, type Bag, type Instance, type Layer, type Members } from './format.js';
import type { Origin, Slots } from './format.js';
import { prepare, view } from './props.js';

/** The root of every origin's class. */
export const Base = class implements Instance {
	declare [KEY]: Slots;
	declare ['constructor']: Layer;
	[member: PropertyKey]: unknown;

	constructor(slots: Slots) {
		prepare((this[KEY] = slots), this);
	}

	get props(): Bag {
		return view(this);
	}

	get $attachments(): Bag {
		return this[KEY].$given?.() ?? {};
	}

	toJSON(): Bag {
		const data: Bag = {};
		for (const name of originIn(this).fields ?? []) {
			if (name[0] !== '_') data[name] = this[name];
		}
		return data;
	}
} as unknown as Layer;

/** Builds an origin's class on top of `Parent`, with methods that bind on first use. */
export const layer = (origin: Origin, Parent: Layer, above?: Members): Layer => {
	const Class = origin.mixin(Parent, above);
	const members: Members = (Class.members = describeAll(Class.prototype));
	Class.origin = origin;
	// A later call is for a descendant's chain of classes.
	origin.Class ??= Class;
	for (const name of ownKeys(members)) {
		const method = members[name]!.value;
		if (!method || method === Class) continue;
		define(Class.prototype, name, {
			// vitest's `spyOn` calls this getter with no receiver.
			get(this: Instance | undefined) {
				return this ? (this[name] = method.bind(this)) : method;
			},
			set(value) {
				define(this, name, { value, writable: true, configurable: true });
			}
		});
	}
	return Class;
};
