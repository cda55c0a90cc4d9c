// Short names for what the other files repeat. A library carries this runtime, so its size counts.
import type { Callable } from './format.js';

export { getAllContexts, onDestroy, onMount, setContext, untrack } from 'svelte';

export const assign = Object.assign;
export const define = Object.defineProperty;
export const describe = Object.getOwnPropertyDescriptor;
export const describeAll = Object.getOwnPropertyDescriptors;
export const entries = Object.entries;
export const fromEntries = Object.fromEntries;
export const hasOwn = Object.hasOwn;
export const ownKeys = Reflect.ownKeys;

export const isFunction = (value: unknown): value is Callable => typeof value === 'function';

/** True for `null` too. */
export const isObject = (value: unknown): value is object => typeof value === 'object';

export const isSymbol = (key: PropertyKey): key is symbol => typeof key === 'symbol';

export const unique = <Item>(items: Item[]): Item[] => [...new Set(items)];

export const fail = (message: string): never => {
	throw Error('[svelte-origin] ' + message);
};
