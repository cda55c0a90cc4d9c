// Small questions about any value.
import { untrack } from 'svelte';
import type { Bag, Box, Callable, Getter, Raw, Slots } from './format.js';

export const isFunction = (value: unknown): value is Callable => typeof value === 'function';

/** Unlike a function's, the prototype of a class cannot be replaced. */
export const isClass = (value: unknown): boolean =>
	isFunction(value) &&
	!!value.prototype &&
	!Object.getOwnPropertyDescriptor(value, 'prototype')?.writable;

/** True for `null` too. */
export const isObject = (value: unknown): value is object => typeof value === 'object';

export const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

/** What an object has under a name such as `constructor` was not passed to it. */
export const passed = (name: string, value: unknown): unknown =>
	value === ({} as Bag)[name] ? undefined : value;

export const UNREADABLE: unique symbol = /* @__PURE__ */ Symbol();

/**
 * Reads a prop's source for the runtime's own ends. That source may be declared further down, or be
 * gone with its block. Only a read that the author wrote should fail for that.
 */
export function attempt<Value>(read: Getter<Value>): Value | typeof UNREADABLE {
	try {
		return read();
	} catch {
		return UNREADABLE;
	}
}

export const peek = <Value>(read: Getter<Value>): Value | typeof UNREADABLE =>
	untrack(() => attempt(read));

/**
 * Whether a prop is known to be missing as its instance is made. A live source of `create` is not read
 * for this: a derived that runs too early keeps its error, or its wrong value.
 */
export function isMissing(slots: Slots, key: string): boolean {
	const cell = slots[key] as (Box & Raw) | undefined;
	if (!cell?.source) return cell === undefined;
	return !cell.isLazy && peek(() => cell.raw) === undefined;
}

/** Compiled code wraps an expression in this where parentheses alone would not do. */
export const same = <Value>(value: Value): Value => value;
