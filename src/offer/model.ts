// What a component offers its parents. Every kind of generated types is written from this alone.
import type { Range } from '../compiler/ast.js';
import type { Outline } from './outline.js';
import type { Passage } from './passage.js';

export interface Offer {
	/** One for each macro call that takes an origin. */
	origins: Origin[];
	/** The props that the origins declare. */
	names: string[];
	/** Where the component's own schemas declare props. */
	keys: { name: string; start: number }[];
	/** Some origin could not be traced, so `names` and `bindable` may lack some. */
	isPartial: boolean;
	/** The tag of each `$origin.for('tag')`. The element gets what nothing else has claimed. */
	elements: string[];
	/** The origins' bindable props, and the author's. */
	bindable: string[];
	/** Absent if the author's `$props()` is, or says nothing. */
	own?: OwnProps;
	/** Its language, type parameters and exports, and the declarations that its passages mention. */
	outline: Outline;
}

export interface Origin {
	/** A conditional has several. */
	choices: Choice[];
	/** The props that must be passed, though the origin's type does not say so. */
	hiddenRequired: string[];
}

export interface Choice {
	/** In the scope of the instance script. */
	expression: Passage;
	/** The expression's type, if names alone can say it: `typeof Grid<Row>`. */
	type?: Passage;
	/** If any file can import it: the way to it from its module. */
	imported?: { from: string; path: string[] };
}

export interface OwnProps {
	/** The `$props()` call. */
	call: Range;
	named: NamedProp[];
	/** It has a rest element, or takes the props whole. */
	isOpen: boolean;
	/** Its type, in TypeScript or in a comment. */
	annotation?: Passage;
	/** The annotation is built on `$origin.Props`. */
	typedByOrigin: boolean;
}

export interface NamedProp {
	name: string;
	local: string;
	bindable: boolean;
	hasDefault: boolean;
}
