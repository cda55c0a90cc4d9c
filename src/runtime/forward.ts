// Views over a component's props. `named` has an accessor for each prop that its `$props()`
// declaration names, and `rest` is what that declaration leaves.
import { live, Overridable } from './cell.js';
import { factoryOf } from './define.js';
import { KEY, type Bag, type FactoryLike, type Instance } from './format.js';

type Key = string | symbol;

function select(named: Bag, rest: Bag, include: (key: Key) => boolean): Bag {
	const holder = (key: Key) => (include(key) ? (Object.hasOwn(named, key) ? named : rest) : {});
	return new Proxy(
		{},
		{
			get: (_, key) => holder(key)[key],
			set: (_, key, value) => Reflect.set(holder(key), key, value),
			has: (_, key) => key in holder(key),
			getOwnPropertyDescriptor: (_, key) => Object.getOwnPropertyDescriptor(holder(key), key),
			ownKeys: () => [...new Set([named, rest].flatMap(Reflect.ownKeys))].filter(include)
		}
	);
}

/** The props that `F` declares, and the attachments. Those not named are added to `claimed`. */
export function attrsFor(F: FactoryLike, named: Bag, rest: Bag, claimed?: Set<Key>): Bag {
	const factory = factoryOf(F);
	for (const prop of factory[KEY].props) {
		if (Object.hasOwn(named, prop.name)) continue;
		// The compiler did not see this prop, so it is one-way, and a write stays here.
		claimed?.add(prop.name);
		const source = live(() => passed(prop.name, rest[prop.name]));
		const cell = prop.bindable ? new Overridable(source) : source;
		cell.prop = { ...prop, default: undefined };
		Object.defineProperty(named, prop.name, {
			enumerable: true,
			configurable: true,
			get: () => cell.value,
			set: prop.bindable ? (value) => (cell.value = value) : undefined
		});
	}
	return select(
		named,
		rest,
		(key) => typeof key === 'symbol' || Object.hasOwn(factory.__attrSchema, key)
	);
}

/** `$origin.component` for an origin whose props the compiler could not list. */
export function component(F: FactoryLike, named: Bag, rest: Bag, claimed?: Set<Key>): Instance {
	const factory = factoryOf(F);
	return factory(attrsFor(factory, named, rest, claimed));
}

/** Stands for `let all = $props()`. */
export const allProps = (named: Bag, rest: Bag): Bag =>
	select(named, rest, (key) => !Object.hasOwn(named, key) || named[key] !== undefined);

export const unclaimed = (rest: Bag, claimed: Set<Key>): Bag =>
	select({}, rest, (key) => !claimed.has(key));

/** Svelte reads a prop such as `constructor` from `Object.prototype` when it was not passed. */
export const passed = (name: string, value: unknown): unknown =>
	value === ({} as Bag)[name] ? undefined : value;
