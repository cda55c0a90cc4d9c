// `$origin.create` with a spread, or with props that are not a literal. Such an object may be a derived
// that cannot run yet, so nothing looks at it until a prop is used.
import { constant, live, read, type Cell } from './cell.js';
import { instantiate, originOf } from './define.js';
import { development } from './development.js';
import { isBindingSetter, isInheritedName } from './format.js';
import type { Bag, Box, Instance, OriginLike, Setter, Slot, Slots } from './format.js';
import { isObject, passed, peek } from './values.js';

/** In `parts`, objects of slots alternate with slots that hold a spread. */
export function createFrom(F: OriginLike, parts: (Bag | Slot)[], ...args: unknown[]): Instance {
	const origin = originOf(F);
	const sources = parts.map((part, index) => {
		const isSpread = index % 2 === 1;
		if (isSpread) return part as Slot;
		development?.checkDeclared(origin, Object.keys(part as Bag));
		return constant(unbox(part as Bag));
	});

	/** The last object that has the prop. */
	function holder(name: string, index = sources.length - 1): Bag {
		const object = Object(read(sources[index]));
		const found = isInheritedName(name) ? Object.hasOwn(object, name) : name in object;
		return found || index === 0 ? object : holder(name, index - 1);
	}

	const isLazy = sources.some((slot) => (slot as Box)?.isLazy);
	const slots = {} as Slots;
	for (const prop of origin.props) {
		const { name } = prop;
		const accessor = () => Object.getOwnPropertyDescriptor(holder(name), name);
		const source = live(() => passed(name, holder(name)[name]));
		// The oldest copies of the runtime have no `hold`, and see to that as they make the instance.
		const cell = ((prop.written && origin.hold?.(source, prop.surelyWritten)) || source) as Cell;
		const write: Setter = (value) => (holder(name)[name] = value);
		slots[prop.key] = Object.defineProperty(cell, 'set', {
			get: () => (peek(() => isBindingSetter(accessor()?.set)) === true ? write : undefined)
		});
		cell.isLazy = isLazy || peek(() => !accessor()?.get) !== true;
	}
	return instantiate(origin, slots, args);
}

/** Turns the boxes in an object of slots into accessors. */
function unbox(slots: Bag): Bag {
	for (const key of Reflect.ownKeys(slots)) {
		const box = Object.getOwnPropertyDescriptor(slots, key)!.value as Box;
		if (isObject(box)) Object.defineProperty(slots, key, { get: () => box.value, set: box.set });
	}
	return slots;
}
