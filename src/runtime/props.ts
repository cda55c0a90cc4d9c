import { untrack } from 'svelte';
import { computeDefault, constant, live, Overridable, read, runes, type Cell } from './cell.js';
import { KEY, type Bag, type Box, type Instance, type Prop, type Slots } from './format.js';

/** Completes the given slots: defaults for missing props, and state for those that get written. */
export function prepare(slots: Slots, props: Prop[], owner: Instance): void {
	for (const prop of props) {
		const slot = slots[prop.key];
		const computed = typeof prop.default === 'function';
		let cell = typeof slot === 'object' && slot.source ? (slot as Cell) : undefined;

		if (prop.written && !cell?.set) {
			slots[prop.key] = cell = cell ? new Overridable(cell) : new runes.State(read(slot));
		}
		if (cell) {
			cell.prop = prop;
			cell.owner = owner;
			if (computed && isMissing(cell)) cell.computed = [computeDefault(prop, owner)];
		} else if (slot === undefined) {
			slots[prop.key] = constant(computed ? computeDefault(prop, owner) : prop.default);
		}
	}
}

const isMissing = (cell: Cell): boolean => untrack(() => cell.current) === undefined;

/** Slots that follow the properties of ordinary objects. `holder` finds the object for a name. */
export function follow(
	props: Prop[],
	holder: (name: string) => Bag,
	setterOf: (object: Bag, name: string) => unknown
): Slots {
	const slots = {} as Slots;
	for (const { name, key } of props) {
		const inherited = () => key !== name && !Object.hasOwn(holder(name), name);
		const setter = untrack(() => !inherited() && setterOf(holder(name), name));
		slots[key] = live(
			() => (inherited() ? undefined : holder(name)[name]),
			setter && (setter as typeof write).length < 2
				? (value) => (holder(name)[name] = value)
				: undefined
		);
	}
	return slots;
}

/**
 * The `props` object, made on first use: definitions mostly go to the slots directly. Its accessors
 * are closures because Svelte copies them to other objects when it spreads props.
 */
export function view(instance: Instance, inner?: boolean): Bag {
	const slots = instance[KEY];
	return inner ? (slots.$inner ??= build(instance, true)) : (slots.$outer ??= build(instance));
}

function build(instance: Instance, inner?: boolean): Bag {
	const slots = instance[KEY];
	const props: Bag = {};
	for (const { name, key } of instance.constructor.origin.props) {
		Object.defineProperty(props, name, {
			enumerable: true,
			configurable: true,
			get: () => read(slots[key]),
			// No other setter takes two parameters: by this `follow` knows that it is no binding.
			set: (value: unknown, _notBound?: never) => write(slots[key] as Box, name, value, inner)
		});
	}
	return props;
}

function write(box: Box, name: string, value: unknown, inner?: boolean): void {
	if (inner || (typeof box === 'object' && box.set)) {
		box.value = value;
		return;
	}
	try {
		if (process.env.NODE_ENV !== 'production') {
			console.warn(
				`[svelte-origin] Writing to the prop "${name}" from outside has no effect. ` +
					'Make it $bindable in a component, or pass it with $origin.bind.'
			);
		}
	} catch {
		// No `process`, and a bundler that does not replace it.
	}
}
