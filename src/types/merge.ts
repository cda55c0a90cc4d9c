import type { DOMAttributes } from 'svelte/elements';
import type { At, Flat, Keys } from './basics.js';
import type { EarlierMark, SvelteOriginMark } from './marks.js';

type Skipped = undefined | null | false;

/** An argument of `$origin.merge`. A handler that is written in place gets its event's type. */
export type Attributes = Mergeable<string, DOMAttributes<HTMLElement | SVGElement>>;

/** An argument for a component that takes a `style` of its own kind. */
export type OtherwiseStyled = Mergeable<object | number | boolean>;

/** Any object will do. The others only guide inference; with the record, an array is not made read-only. */
type Mergeable<Style, Guide = never> =
	((object | Guide | Record<string, unknown[]>) & { style?: Style | Skipped }) | Skipped;

/** What `$origin.merge` gives for a list of arguments. */
export type Merged<Objects extends unknown[], Result = object> = Objects extends []
	? Result
	: Objects extends [infer First, ...infer Rest]
		? Merged<Rest, Pair<Result, Present<First>>>
		: Objects extends [...infer Rest, infer Last]
			? Pair<Merged<Rest, Result>, Present<Last>>
			: Pair<Result, Present<Objects[number] | undefined>>;

/** An argument that may be skipped may give none of its keys. */
type Present<Argument, Given = Unmarked<Exclude<Argument, Skipped>>> = [Given] extends [never]
	? object
	: [Extract<Argument, Skipped>] extends [never]
		? Given
		: Partial<Given>;

/** A class's props have a mark in their type alone. */
type Unmarked<Type> = Without<
	Without<Type, keyof SvelteOriginMark, symbol>,
	keyof EarlierMark,
	string
>;

/** An index signature for that kind of key is no mark. */
type Without<Type, Mark, Kind> = Mark extends keyof Type
	? Kind extends keyof Type
		? Type
		: { [Key in keyof Type as Exclude<Key, Mark>]: Type[Key] }
	: Type;

/** Two objects as one, for each member of their unions. */
type Pair<Earlier, Later> = Earlier extends unknown
	? Later extends unknown
		? Flat<{ -readonly [Key in keyof (Keys<Earlier> & Keys<Later>)]: Value<Earlier, Later, Key> }>
		: never
	: never;

type Value<Earlier, Later, Key> =
	Key extends Declared<Later>
		? Key extends Declared<Earlier>
			? Both<At<Earlier, Key>, At<Later, Key>, Key>
			: At<Later, Key>
		: At<Earlier, Key> | (Key extends Declared<Earlier> ? never : At<Later, Key>);

/** As in a spread, an index signature such as a computed key gives says nothing of the other keys. */
type Declared<Type> = 0 extends 1 & Type
	? keyof Type
	: string extends keyof Type
		? keyof { [Key in keyof Type as string extends Key ? never : Key]: unknown }
		: keyof Type;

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
