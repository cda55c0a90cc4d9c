/* eslint-disable @typescript-eslint/no-namespace -- only a namespace can hold `$origin.Props` */
import type { AttrsMacro, Expects, ExpectsEntry, OriginMacro } from './types/macros.js';
import type {
	SvelteOriginComponentProps,
	SvelteOriginInstance,
	SvelteOriginRequired
} from './types/origin.js';
import type { ListingMacro } from './types/props-macro.js';

// The declaration of an exported origin names its type through this module.
export type * from './types/origin.js';

/** The type of `$origin`. Generated types give it the keys to which it ties a component's own props. */
export type SvelteOriginMacro<Places> = OriginMacro<Places>;

declare global {
	const $origin: OriginMacro;

	namespace $origin {
		/** The props that may be passed to an origin: `$origin.Props<typeof Counter>`. */
		type Props<Origin> = SvelteOriginComponentProps<Origin>;
		/** An instance of an origin: `$origin.Of<typeof Counter>`. */
		type Of<Origin> = SvelteOriginInstance<Origin>;
		/** Marks a required prop in the type argument of `$origin.props`. */
		type Required<Value> = SvelteOriginRequired<Value>;
		/** For JSDoc, which has no type arguments: cast `$origin.props()` to it for `$origin.props<Props>()`. */
		type Typed<Props> = ListingMacro<Props>;
	}

	const $attrs: AttrsMacro;

	namespace $attrs {
		/** The same as `$origin.Props`. */
		type Of<Origin> = SvelteOriginComponentProps<Origin>;
	}

	// Svelte's signature drops `undefined` from the default's type, which in a schema is the prop's
	// type. This one keeps it. It applies only in a schema or where no type is expected, so never to `$props()`.
	/** Declares a prop that a parent may `bind:` to. */
	function $bindable<Value, Expected, Entry>(
		this: unknown extends Entry ? (unknown extends Expected ? unknown : never) : unknown,
		fallback: Value
	): Value | Expects<Expected> | ExpectsEntry<Entry>;
}
