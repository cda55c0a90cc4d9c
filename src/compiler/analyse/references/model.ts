// An expression as plain data, so that an origin can be traced without running anything.
import type { ImportDeclaration } from 'acorn';
import { parentOf, specifierName, type Node } from '../../ast.js';

export interface PropShape {
	name: string;
	bindable: boolean;
}

export interface FunctionRef {
	kind: 'function';
	returns: Ref;
	/** What it does to each of its arguments. */
	does?: Change[][];
}

/** Names of members, one inside the other. Undefined stands for any name. */
export type Path = (string | undefined)[];

/** Code that assigns the member at `path`, or that hands the value there to a function. */
export interface Change {
	path: Path;
	/** `wraps` is where the value lies in the argument, as in `install({ menu })`. */
	handed?: { to: RefOf<'call'>; index: number; wraps: Path };
	/** The start of the `Object.assign` that does it. */
	by?: number;
}

/** What decides whether a component must lend its id to an origin or a schema. */
export interface IdNeeds {
	usesId?: boolean;
	/** The origins that its code makes instances of. */
	makes?: Ref[];
}

/** Whether each member of an instance, by its name, is neither state nor an accessor. */
export type Members = Map<string | undefined, boolean>;

export interface OriginRef extends IdNeeds {
	kind: 'origin';
	/** Unknown for an origin that a `schemaResolver` describes. */
	spelling?: 'literal' | 'class';
	start: number;
	/** For a class, what it extends. */
	parents: Ref[];
	members?: Members;
	/** One that `isOpen` may have more than these. */
	statics?: { members: Map<string, Ref>; isOpen?: boolean };
	changes?: Change[];
	/** A field of a class that holds a schema, under another name than `props`. */
	otherField?: string;
	schema?: Ref;
	key?: string;
	/** See `Meta.writes` in the runtime. */
	writes?: string[];
	leaks: boolean;
}

export interface SchemaRef extends IdNeeds {
	kind: 'schema';
	start: number;
	parents: Ref[];
	props: PropShape[];
	/** The props whose default is `true` or `false`. */
	booleans?: string[];
	/** The required props that a type argument hides from the types. */
	hiddenRequired?: string[];
	/** False when some of its names are computed. */
	complete: boolean;
}

/** Where a macro passes arguments that only a class can take, and how to call it without them. */
export interface ConstructorArguments {
	start: number;
	usage: string;
}

export type Ref =
	| { kind: 'unknown' }
	/** An argument that is spread. Those after it are left out, since their places are unknown. */
	| { kind: 'spread' }
	| { kind: 'primitive' }
	/** Of JavaScript, the web, Node or Svelte. */
	| { kind: 'built-in' }
	/** Something that cannot be followed, from a package that has no origins and is handed none. */
	| { kind: 'foreign' }
	| OriginRef
	| SchemaRef
	/** An instance of that origin is made here, so the origins that it makes count too. */
	| { kind: 'instance'; of: Ref; args?: ConstructorArguments }
	/** The branches of a conditional. */
	| { kind: 'either'; options: Ref[] }
	/** Compiled to a format that this release does not know. */
	| { kind: 'unsupported'; start: number }
	/** Without a `name`, the namespace. */
	| { kind: 'import'; start: number; source: string; name?: string }
	| { kind: 'variable'; topLevel: boolean; value: Ref; changes?: Change[] }
	/** One that `isOpen` may have more members than these. */
	| { kind: 'object'; members: Map<string, Ref>; isOpen?: boolean; changes?: Change[] }
	/** `Object.assign(target, ...statics)` */
	| { kind: 'assigned'; start: number; target: Ref; statics: Ref[] }
	| { kind: 'member'; object: Ref; name: string }
	| FunctionRef
	| { kind: 'parameter'; of: FunctionRef; index: number; fallback?: Ref }
	| { kind: 'call'; start: number; callee: Ref; args: Ref[] };

export type RefOf<Kind extends Ref['kind']> = Extract<Ref, { kind: Kind }>;

export const UNKNOWN: Ref = { kind: 'unknown' };

export interface EntryFacts {
	name: string | undefined;
	bindable: boolean;
	isHiddenRequired: boolean;
	/** The expression of its default. */
	value: Node | undefined;
}

export function schemaRef(start: number, parents: Ref[], entries: EntryFacts[]): SchemaRef {
	const props: PropShape[] = [];
	const booleans: string[] = [];
	for (const { name, bindable, value } of entries) {
		if (name === undefined) continue;
		props.push({ name, bindable });
		if (value?.type === 'Literal' && typeof value.value === 'boolean') booleans.push(name);
	}
	return {
		kind: 'schema',
		start,
		parents,
		props,
		booleans,
		hiddenRequired: entries.flatMap(
			({ name, isHiddenRequired }) => (isHiddenRequired && name) || []
		),
		complete: props.length === entries.length
	};
}

export function importRef(specifier: Node): RefOf<'import'> {
	const { source } = parentOf(specifier) as ImportDeclaration;
	const ref = { kind: 'import', start: source.start, source: source.value as string } as const;
	if (specifier.type === 'ImportSpecifier') {
		return { ...ref, name: specifierName(specifier.imported) };
	}
	return specifier.type === 'ImportDefaultSpecifier' ? { ...ref, name: 'default' } : ref;
}
