// `$origin.merge`: several objects of attributes as one.
import { createAttachmentKey } from 'svelte/attachments';
import { isBindingSetter, type Bag, type Callable } from './format.js';
import { attempt, isFunction, isObject } from './values.js';

interface Given {
	value: unknown;
	/** Its object, if that has a setter for it, by which Svelte passes a binding through a spread. */
	boundTo?: Bag;
}

export function merge(...objects: (Bag | undefined | null | false)[]): Bag {
	const merged: Bag = {};
	// This runs at every update of an element, and most keys come once, with no binding. These are the rest.
	const others = new Map<string | symbol, Given[]>();
	const givenFor = (key: string | symbol): Given[] =>
		others.get(key) ?? (Object.hasOwn(merged, key) ? [{ value: merged[key] }] : []);

	for (const object of objects) {
		if (!object) continue;
		for (const name of Reflect.ownKeys(object)) {
			const descriptor = Object.getOwnPropertyDescriptor(object, name);
			if (!descriptor?.enumerable) continue;
			const value = object[name];
			const isAttachment = isFunction(value) && isAttachmentKey(name);
			const key = isAttachment ? keyOfAttachment(name, value, givenFor(name)) : name;
			const boundTo = key === name && isBindingSetter(descriptor.set) ? object : undefined;
			if (boundTo || key in merged || others.has(key)) {
				others.set(key, [...givenFor(key), { value, boundTo }]);
			} else if (value !== undefined) merged[key] = value;
		}
	}
	others.forEach((given, key) => mergeKey(merged, key, given));
	return merged;
}

function mergeKey(merged: Bag, key: string | symbol, given: Given[]): void {
	// A value ends the bindings before it.
	let bindings: Bag[] = [];
	for (const { value, boundTo } of given) {
		if (value !== undefined) bindings = [];
		if (boundTo) bindings.push(boundTo);
	}
	if (bindings.length) {
		const set = (value: unknown) => bindings.forEach((object) => (object[key] = value));
		return put(merged, key, { get: () => combine(key, given), set });
	}
	const value = combine(key, given);
	if (value === undefined) return;
	// To assign is far quicker than to define, but would reach the setter of `__proto__`.
	if (key === '__proto__') put(merged, key, { value, writable: true });
	else merged[key] = value;
}

function put(merged: Bag, key: string | symbol, descriptor: PropertyDescriptor): void {
	Object.defineProperty(merged, key, { enumerable: true, configurable: true, ...descriptor });
}

const isAttachmentKey = (key: string | symbol): key is symbol =>
	typeof key === 'symbol' && key.description === createAttachmentKey().description;

const keyOwners = /* @__PURE__ */ new WeakMap<symbol, WeakSet<Callable>>();
const spareKeys = /* @__PURE__ */ new WeakMap<Callable, symbol>();

/**
 * An attachment restarts if its key changes, so the key must not depend on what else is merged. It
 * belongs to the first function that ever came with it, and any other has a spare one of its own.
 */
function keyOfAttachment(key: symbol, attachment: Callable, earlier: Given[]): symbol {
	// An older browser cannot hold a symbol weakly. There, the first in each merge has the key.
	if (!keyOwners.has(key)) attempt(() => keyOwners.set(key, new WeakSet([attachment])));
	const isOwner =
		keyOwners.get(key)?.has(attachment) ??
		earlier.every(({ value }) => value === attachment || !isFunction(value));
	if (isOwner) return key;
	if (!spareKeys.has(attachment)) spareKeys.set(attachment, createAttachmentKey());
	return spareKeys.get(attachment)!;
}

function combine(key: string | symbol, given: Given[]): unknown {
	const values = given
		.map(({ value, boundTo }) => (boundTo ? boundTo[key] : value))
		.filter((value) => value !== undefined);
	if (values.length < 2) return values[0];
	if (key === 'class') return joinClasses(values);
	if (key === 'style') return joinStyles(values);
	const functions = values.filter(isFunction);
	if (!functions.length) return values.at(-1);
	if (typeof key === 'symbol') return functions.at(-1);
	if (!key.startsWith('on')) return values.at(-1);
	return functions.length > 1 ? chain(functions) : functions[0];
}

/**
 * Takes what Svelte's `class` takes, and gives a string, which any component can take. From Svelte 5.63
 * `false` removes a class that came earlier. Only Svelte knows its release, so then it gets the array.
 */
function joinClasses(values: unknown[]): unknown {
	let text = '';
	let removes = false;
	const namesIn = (list: string) => list.split(/\s+/);
	function add(value: unknown): void {
		if (!value || value === true) return;
		if (Array.isArray(value)) return value.forEach(add);
		if (!isObject(value)) return void (text += (text && ' ') + value);
		for (const [list, applies] of Object.entries(value)) {
			if (applies) add(list);
			removes ||= applies === false && namesIn(list).some((name) => namesIn(text).includes(name));
		}
	}
	add(values);
	return removes ? values : text;
}

function joinStyles(values: unknown[]): unknown {
	const styles = values.filter((value) => typeof value === 'string');
	if (!styles.length) return values.at(-1);
	return styles
		.map((style) => style.trim().replace(/;$/, ''))
		.filter(Boolean)
		.join('; ');
}

function chain(handlers: Callable[]): Callable {
	return function (this: unknown, ...args: unknown[]) {
		const watch = watchPreventDefault(args[0]);
		try {
			let result;
			for (const handler of handlers) {
				result = handler.apply(this, args);
				if (watch?.called()) break;
			}
			return result;
		} finally {
			watch?.stop();
		}
	};
}

/** `defaultPrevented` will not do alone: it may be set already, and many events never set it. */
function watchPreventDefault(argument: unknown) {
	const event = argument as Event | undefined;
	const preventDefault = event?.preventDefault;
	if (!event || !isFunction(preventDefault)) return;

	const own = Object.getOwnPropertyDescriptor(event, 'preventDefault');
	const wasPrevented = event.defaultPrevented;
	let called = false;
	Reflect.defineProperty(event, 'preventDefault', {
		configurable: true,
		writable: true,
		value(...args: unknown[]) {
			called = true;
			return Reflect.apply(preventDefault, event, args);
		}
	});
	return {
		called: () => called || (event.defaultPrevented && !wasPrevented),
		stop() {
			if (own) Reflect.defineProperty(event, 'preventDefault', own);
			else Reflect.deleteProperty(event, 'preventDefault');
		}
	};
}
