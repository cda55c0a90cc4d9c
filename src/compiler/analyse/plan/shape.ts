import type { LiveDeclaration } from '../component/live-declarations.js';
import type { PropShape } from '../references/model.js';

/** What the output of a component depends on, of an origin that may be in another file. */
export interface Shape {
	props: PropShape[];
	/** The props that its definitions or classes write. */
	written: string[];
	/** It hands its props to code that could write the others too. */
	mayWriteAny: boolean;
	/** The props whose default is `true` or `false`, which a custom element must be told. */
	booleans: string[];
	/** The required props that a schema's type argument hides from the types. */
	hiddenRequired: string[];
	/** The members under which an instance has its props. */
	keys: string[];
	/** The methods and plain fields of an instance. */
	fixed: string[];
	/** A field of a class that holds a schema, under another name than `props`. */
	otherField?: string;
	/** It is a class, whichever way any conditional goes. */
	isClass: boolean;
	/** The props that differ between the branches of a conditional: not in all, or not bindable in all. */
	varying: string[];
	/** False if there may be more props than these. */
	complete: boolean;
	/** False if its own code cannot reach `$attachments`. */
	leaks: boolean;
	/** False if neither it nor an origin that it makes uses `$props.id()`. */
	needsId: boolean;
}

/** A shape for each of the analysis's `wanted` calls. */
export type Shapes = Map<number, Shape>;

/** To destructure a member of an instance is plain JavaScript, unless its props are there. */
export const staysLive = ({ source }: LiveDeclaration, shapes: Shapes): boolean =>
	source?.member === undefined ||
	source.member === 'props' ||
	shapes.get(source.call.start)!.keys.includes(source.member);
