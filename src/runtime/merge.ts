// `$origin.merge`: several objects of attributes as one.
import { createAttachmentKey } from 'svelte/attachments';
import type { Bag, Callable } from './format.js';
import { isFunction, isObject } from './values.js';

interface Given {
	value: unknown;
	object: Bag;
	/** It has a setter, by which Svelte passes a binding through a spread. */
	bound: boolean;
}

export function merge(...objects: (Bag | undefined | null | false)[]): Bag {
	const merged: Bag = {};
	for (const [key, given] of byKey(objects)) {
		const values = given.map(({ value }) => value).filter((value) => value !== undefined);
		const value = values.length > 1 ? combine(key, values) : values[0];
		const last = given.findLast((each) => each.value === value);
		if (last?.bound) passBinding(merged, key, last.object);
		else if (value !== undefined) put(merged, key, { value, writable: true });
	}
	return merged;
}

function byKey(objects: (Bag | undefined | null | false)[]): Map<string | symbol, Given[]> {
	const found = new Map<string | symbol, Given[]>();
	for (const object of objects) {
		if (!object) continue;
		for (const name of Reflect.ownKeys(object)) {
			const descriptor = Object.getOwnPropertyDescriptor(object, name);
			if (!descriptor?.enumerable) continue;
			const value = object[name];
			const key = isAnotherAttachment(name, value, found) ? spareKey(value) : name;
			const bound = key === name && !!descriptor.set;
			found.set(key, [...(found.get(key) ?? []), { value, object, bound }]);
		}
	}
	return found;
}

const isAnotherAttachment = (
	key: string | symbol,
	value: unknown,
	found: Map<string | symbol, Given[]>
): value is Callable =>
	typeof key === 'symbol' &&
	key.description === createAttachmentKey().description &&
	isFunction(value) &&
	!!found.get(key)?.some((each) => isFunction(each.value) && each.value !== value);

const spareKeys = /* @__PURE__ */ new WeakMap<Callable, symbol>();

/** Always the same key for one function, so that it keeps running. */
function spareKey(attachment: Callable): symbol {
	if (!spareKeys.has(attachment)) spareKeys.set(attachment, createAttachmentKey());
	return spareKeys.get(attachment)!;
}

function put(merged: Bag, key: string | symbol, descriptor: PropertyDescriptor): void {
	Object.defineProperty(merged, key, { ...descriptor, enumerable: true, configurable: true });
}

function passBinding(merged: Bag, key: string | symbol, object: Bag): void {
	put(merged, key, { get: () => object[key], set: (value) => (object[key] = value) });
}

function combine(key: string | symbol, values: unknown[]): unknown {
	if (key === 'class') return classNames(values);
	if (key === 'style') return joinStyles(values);
	const functions = values.filter(isFunction);
	if (!functions.length) return values.at(-1);
	if (typeof key === 'symbol') return functions.at(-1);
	if (!key.startsWith('on')) return values.at(-1);
	return functions.length > 1 ? chain(functions) : functions[0];
}

/** Takes what Svelte's `class` takes, and gives a string, which any component can take. */
function classNames(value: unknown): string {
	if (Array.isArray(value)) return value.map(classNames).filter(Boolean).join(' ');
	if (value && isObject(value)) {
		return classNames(Object.entries(value).map(([name, applies]) => applies && name));
	}
	return value && value !== true ? String(value) : '';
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
		value() {
			called = true;
			preventDefault.call(event);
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
