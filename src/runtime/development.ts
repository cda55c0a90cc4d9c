// Checks and texts for development. In a production build nothing refers to them, so they drop out.
import { KEY, originIn, slotKey } from './format.js';
import type { Bag, Box, Instance, Members, Mixin, Origin, Raw, Slots } from './format.js';
import { messages, type Code, type Details } from './messages.js';
import { isObject, peek } from './values.js';

function explain<Which extends Code>(code: Which, ...details: Details<Which>): string {
	const text = (messages[code] as (...details: Details<Which>) => string)(...details);
	return `[svelte-origin] ${code}: ${text}`;
}

function warn<Which extends Code>(code: Which, ...details: Details<Which>): void {
	console.warn(explain(code, ...details));
}

function checkRequired(instance: Instance): void {
	const origin = originIn(instance);
	for (const { name, key, required } of origin.props) {
		if (!required) continue;
		const slot = instance[KEY][key];
		const value = isObject(slot) ? peek(() => (slot as Box).value) : slot;
		if (value === undefined) warn('missing_prop', origin, name);
	}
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

	/** A setter would not do for this: Svelte takes any spread prop that has one for bound. */
	explainWrites(props: Bag, origin: Origin): Bag {
		return new Proxy(props, {
			set(_, name, value) {
				if (Reflect.set(props, name, value)) return true;
				throw new TypeError(explain('readonly_class_prop', origin, String(name)));
			}
		});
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
