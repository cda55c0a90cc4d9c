// Checks and texts for development. In a production build nothing refers to them, so they drop out.
import { getAllContexts } from 'svelte';
import { KEY, notABinding, originIn, slotKey } from './format.js';
import type { Bag, Box, Instance, Members, Mixin, Origin, Raw, Slots } from './format.js';
import { messages, type Code, type Details } from './messages.js';
import { attempt, isMissing, UNREADABLE } from './values.js';

function explain<Which extends Code>(code: Which, ...details: Details<Which>): string {
	const text = (messages[code] as (...details: Details<Which>) => string)(...details);
	return `[svelte-origin] ${code}: ${text}`;
}

function warn<Which extends Code>(code: Which, ...details: Details<Which>): void {
	console.warn(explain(code, ...details));
}

/** It must run before the slots are prepared. */
function checkRequired(origin: Origin, slots: Slots): void {
	for (const { name, key, required } of origin.props) {
		if (required && isMissing(slots, key)) warn('missing_prop', origin, name);
	}
}

/** The `props` objects that have setters which only explain, each with what takes those away. */
const explaining = /* @__PURE__ */ new WeakMap<Bag, () => void>();

/**
 * Gives the read-only props of a class a setter that names the remedy, for the write that may follow.
 * A child takes any setter in a spread for a binding, so they are gone whenever a component may look.
 */
function explainWrites(props: Bag, origin: Origin): void {
	if (attempt(getAllContexts) !== UNREADABLE) return explaining.get(props)?.();
	if (explaining.has(props)) return;
	const names = Object.keys(props).filter(
		(name) => !Object.getOwnPropertyDescriptor(props, name)!.set
	);
	for (const name of names) {
		const refuse = () => {
			throw new TypeError(explain('readonly_class_prop', origin, name));
		};
		Reflect.defineProperty(props, name, { set: notABinding(refuse) });
	}
	const stop = () => {
		for (const name of names) Reflect.defineProperty(props, name, { set: undefined });
		explaining.delete(props);
	};
	explaining.set(props, stop);
	queueMicrotask(stop);
}

const declares = (origin: Origin, name: string): boolean =>
	origin.props.some((prop) => prop.name === name);

function checkDeclared(origin: Origin, names: string[]): void {
	for (const name of names) {
		if (!declares(origin, name)) warn('unknown_prop', origin, name);
	}
}

/** The slots that hold props, by the names of those props. */
function propsIn(slots: Slots): Map<string, unknown> {
	const named = Object.keys(slots).flatMap((key) => {
		const name = key.startsWith('$') ? key.slice(1) : key;
		return slotKey(name) === key ? [[name, slots[key]] as const] : [];
	});
	return new Map(named);
}

/** `compiled` has the props that a component was compiled for, and whether each was bindable. */
function checkShape(origin: Origin, compiled: Map<string, boolean>): void {
	const stale = (name: string, difference: string) =>
		warn('stale_component', origin, name, difference);
	for (const { name, bindable } of origin.props) {
		if (!compiled.has(name)) stale(name, 'is new');
		else if (compiled.get(name) !== bindable) {
			stale(name, bindable ? 'is now bindable' : 'is no longer bindable');
		}
	}
	for (const name of compiled.keys()) {
		if (!declares(origin, name)) stale(name, 'is gone');
	}
}

const checks = {
	explain,
	checkRequired,
	checkDeclared,
	explainWrites,

	warnReadOnly: (instance: Instance, name: string) =>
		warn('readonly_prop', originIn(instance), name, !!instance[KEY].$ofComponent),

	checkSlots: (origin: Origin, slots: Slots) => checkDeclared(origin, [...propsIn(slots).keys()]),

	checkComponent(origin: Origin, slots: Slots): void {
		if (slots.$varies) return;
		const props = [...propsIn(slots)] as [string, Box & Raw][];
		checkShape(origin, new Map(props.map(([name, cell]) => [name, !!cell.set])));
	},

	checkForwarded(origin: Origin, accessors: Bag): void {
		const props = Object.entries(Object.getOwnPropertyDescriptors(accessors));
		checkShape(origin, new Map(props.map(([name, { set }]) => [name, !!set])));
	},

	/** Engines differ in how they word the use of an import whose file has not run. */
	explainCycle(error: unknown, child: Mixin): unknown {
		const isEarly = /before initiali|uninitiali|is not a function/.test(String(error));
		return isEarly ? new TypeError(explain('import_cycle', child), { cause: error }) : error;
	},

	/** A call of `this.super.name()` asks for that member's key, so a missing one can say its name. */
	guardMembers(origin: Origin, members: Members): Members {
		const missing = (name: PropertyKey) => ({
			get key(): symbol {
				throw new TypeError(explain('missing_super_member', origin, String(name)));
			}
		});
		return new Proxy(members, { get: (_, name) => members[name] ?? missing(name) });
	}
};

export let development: typeof checks | undefined;

try {
	if (process.env.NODE_ENV !== 'production') development = checks;
} catch {
	// There is no `process`, and the bundler has not replaced it.
}

/** In production an error has only its code. */
export function fail<Which extends Code>(code: Which, ...details: Details<Which>): never {
	throw new TypeError(development?.explain(code, ...details) ?? `[svelte-origin] ${code}`);
}
