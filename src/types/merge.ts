import type { DOMAttributes } from 'svelte/elements';
import type { Flat } from './origin.js';

type Skipped = undefined | null | false;

/**
 * An argument of `$origin.merge`. Any object will do. The other two only guide inference: a handler
 * that is written in place gets its event's type, and an array is not made read-only.
 */
export type Mergeable =
	object | Skipped | DOMAttributes<HTMLElement | SVGElement> | Record<string, unknown[]>;

/** What `$origin.merge` gives for a list of arguments. */
export type Merged<Objects extends unknown[], Result = object> = Objects extends []
	? Result
	: Objects extends [infer First, ...infer Rest]
		? Merged<Rest, Pair<Result, Present<First>>>
		: Objects extends [...infer Rest, infer Last]
			? Pair<Merged<Rest, Result>, Present<Last>>
			: Pair<Result, Present<Objects[number] | undefined>>;

/** An argument that may be skipped may give none of its keys. */
type Present<Argument, Given = Exclude<Argument, Skipped>> = [Given] extends [never]
	? object
	: [Extract<Argument, Skipped>] extends [never]
		? Given
		: Partial<Given>;

/** Two objects as one, for each member of their unions. */
type Pair<Earlier, Later> = Earlier extends unknown
	? Later extends unknown
		? Flat<{ -readonly [Key in keyof (Keys<Earlier> & Keys<Later>)]: Value<Earlier, Later, Key> }>
		: never
	: never;

/** Without their values, which could contradict each other, two objects can be intersected. */
type Keys<Type> = { [Key in keyof Type]: unknown };

type Value<Earlier, Later, Key> = Key extends keyof Later
	? Key extends keyof Earlier
		? Both<Earlier[Key], Later[Key], Key>
		: Later[Key]
	: Earlier[Key & keyof Earlier];

type Both<Earlier, Later, Key> = Key extends 'class'
	? string | Alone<Earlier, Later> | Alone<Later, Earlier>
	: Key extends 'style'
		? string | Winner<Earlier, Later>
		: Key extends `on${string}`
			? Extract<Earlier, CallableFunction> | Winner<Earlier, Later>
			: Winner<Earlier, Later>;

type Winner<Earlier, Later> = Alone<Earlier, Later> | Exclude<Later, undefined>;

/** A value is kept as it is where the other is `undefined`. */
type Alone<Kept, Other> = undefined extends Other ? Kept : never;
