import { define, isObject } from './basics.js';
import { adoptRunes, constant, Overridable, read, runes } from './cell.js';
import type { Cell } from './cell.js';
import { KEY, originIn, type Bag, type Box, type Instance } from './format.js';
import type { Slots } from './format.js';

/** Completes the given slots: defaults for missing props, and state for those that get written. */
export const prepare = (slots: Slots, owner: Instance): void => {
	// Another copy of the runtime may have made the call that leads here.
	for (const prop of adoptRunes(originIn(owner)).props) {
		const slot = slots[prop.key];
		let cell = (isObject(slot) && (slot as Box).source && slot) as Cell | undefined;
		if (prop.written && !cell?.set) {
			slots[prop.key] = cell = cell ? new Overridable(cell) : new runes.State(read(slot));
		}
		if (slot === undefined || cell) {
			const entry = prop.Own ? new prop.Own(prop, owner, runes, cell) : prop;
			if (cell) cell.prop = entry;
			else slots[prop.key] = constant(entry.default);
		}
	}
};

/** What an object has under a name such as `constructor` was not passed to it. */
export const passed = (name: string, value: unknown): unknown =>
	value === ({} as Bag)[name] ? undefined : value;

/** The `props` object, made on first use, since compiled code mostly goes straight to the slots. */
export const view = (instance: Instance): Bag => (instance[KEY].$outer ??= build(instance));

/** The same for a definition's own code, which may write any prop. */
export const innerView = (instance: Instance): Bag =>
	(instance[KEY].$inner ??= build(instance, true));

/** The accessors are closures because Svelte copies them to other objects when it spreads props. */
const build = (instance: Instance, inner?: boolean, props: Bag = {}): Bag => {
	for (const { name, key } of originIn(instance).props) {
		const slot = instance[KEY][key];
		define(props, name, {
			enumerable: true,
			configurable: true,
			get: () => read(slot),
			// No other setter takes two parameters: by this `follow` knows that it is no binding.
			// eslint-disable-next-line @typescript-eslint/no-unused-vars
			set(value: unknown, _notBound?: never) {
				if (inner || (isObject(slot) && (slot as Box).set)) (slot as Box).value = value;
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
