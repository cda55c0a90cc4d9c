import { define, hasOwn, isFunction, isObject, untrack } from './basics.js';
import { computeDefault, constant, live, Overridable, peek, read, runes } from './cell.js';
import type { Cell } from './cell.js';
import { KEY, type Bag, type Box, type Instance } from './format.js';
import type { Origin, Slot, Slots } from './format.js';

/** Completes the given slots: defaults for missing props, and state for those that get written. */
export const prepare = (slots: Slots, owner: Instance): void => {
	for (const prop of owner.constructor.origin.props) {
		const slot = slots[prop.key];
		const computed = isFunction(prop.default);
		let cell = isObject(slot) && (slot as Box).source ? (slot as Cell) : undefined;

		if (prop.written && !cell?.set) {
			slots[prop.key] = cell = cell ? new Overridable(cell) : new runes.State(read(slot));
		}
		if (cell) {
			cell.prop = prop;
			if (!computed) continue;
			cell.owner = owner;
			if (peek(cell) === undefined) cell.memo = [computeDefault(prop, owner)];
		} else if (slot === undefined) {
			slots[prop.key] = constant(computed ? computeDefault(prop, owner) : prop.default);
		}
	}
};

/** Slots that follow the properties of ordinary objects. `holder` finds the object for a name. */
export const follow = (
	origin: Origin,
	holder: (name: string) => Bag,
	setterOf: (object: Bag, name: string) => { length: number } | undefined
): Slots => {
	const slots = {} as Slots;
	for (const { name, key } of origin.props) {
		const find = (object = holder(name)) => (key === name || hasOwn(object, name) ? object : bare);
		slots[key] = live(
			() => find()[name],
			untrack(() => setterOf(find(), name)?.length)! < 2
				? (value) => (find()[name] = value)
				: undefined
		);
	}
	return slots;
};

/** It has not even the members of `Object.prototype`, which must not pass for props. */
const bare: Bag = { __proto__: null };

/**
 * The `props` object, made on first use, since compiled code mostly goes straight to the slots.
 * Its accessors are closures because Svelte copies them to other objects when it spreads props.
 */
export const view = (instance: Instance, inner?: boolean): Bag =>
	inner
		? (instance[KEY].$inner ??= build(instance, inner))
		: (instance[KEY].$outer ??= build(instance));

const build = (instance: Instance, inner?: boolean, props: Bag = {}): Bag => {
	for (const { name, key } of instance.constructor.origin.props) {
		// A default may build this object before the slots are complete.
		let slot: Slot;
		const box = () => (slot ??= instance[KEY][key]) as Box;
		define(props, name, {
			enumerable: true,
			configurable: true,
			get: () => read(box()),
			// No other setter takes two parameters: by this `follow` knows that it is no binding.
			set(value: unknown, _notBound?: never) {
				if (inner || (isObject(box()) && box().set)) box().value = value;
				else warn(name);
			}
		});
	}
	return props;
};

const warn = (name: string): void => {
	try {
		if (process.env.NODE_ENV !== 'production') {
			console.warn(
				`[svelte-origin] The prop "${name}" is read-only here. Use $bindable or $origin.bind.`
			);
		}
	} catch {
		// No `process`, and a bundler that does not replace it.
	}
};
