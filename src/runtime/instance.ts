import { KEY, type Bag, type Instance, type Layer, type Origin, type Slots } from './format.js';
import { prepare, view } from './props.js';

/** The root of every origin's class. */
export class Base implements Instance {
	declare [KEY]: Slots;
	declare ['constructor']: Instance['constructor'];
	[member: PropertyKey]: unknown;

	constructor(slots: Slots, origin: Origin) {
		this[KEY] = slots;
		prepare(slots, origin.props, this);
	}

	get props(): Bag {
		return view(this);
	}

	get $attachments(): Bag {
		const given = (this[KEY].$given?.() ?? {}) as Bag;
		return Object.fromEntries(Object.getOwnPropertySymbols(given).map((key) => [key, given[key]]));
	}

	toJSON(): Bag {
		const { key, fields = [] } = this.constructor.origin;
		const data: Bag = key ? { [key]: view(this) } : {};
		for (const name of [...fields, ...Object.keys(this)]) {
			if (name[0] !== '_') data[name] = this[name];
		}
		return data;
	}
}

/** Makes the methods of a class bind on first use, and returns its members as they were. */
export function bindMethods(prototype: Instance): Layer['members'] {
	const members: Layer['members'] = Object.getOwnPropertyDescriptors(prototype);
	Reflect.deleteProperty(members, 'constructor');
	for (const name of Reflect.ownKeys(members)) {
		const method = members[name]!.value;
		if (!method) continue;
		Object.defineProperty(prototype, name, {
			get(this: Instance) {
				return (this[name] = method.bind(this));
			},
			set(value) {
				Object.defineProperty(this, name, { value, writable: true, configurable: true });
			}
		});
	}
	return members;
}
