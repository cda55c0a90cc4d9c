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
}

/** What decides whether a component must lend its id to an origin or a schema. */
export interface IdNeeds {
	usesId?: boolean;
	/** The origins that its code makes instances of. */
	makes?: Ref[];
}

export interface OriginRef extends IdNeeds {
	kind: 'origin';
	/** Unknown for an origin that a `schemaResolver` describes. */
	spelling?: 'literal' | 'class';
	start: number;
	/** For a class, what it extends. */
	parents: Ref[];
	statics?: Map<string, Ref>;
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
	| { kind: 'variable'; topLevel: boolean; value: Ref }
	| { kind: 'object'; members: Map<string, Ref> }
	/** `Object.assign(target, ...statics)` */
	| { kind: 'assigned'; target: Ref; statics: Ref[] }
	| { kind: 'member'; object: Ref; name: string }
	| FunctionRef
	| { kind: 'parameter'; of: FunctionRef; index: number }
	| { kind: 'call'; callee: Ref; args: Ref[] };

export const UNKNOWN: Ref = { kind: 'unknown' };

export interface EntryFacts {
	name: string | undefined;
	bindable: boolean;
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
		complete: props.length === entries.length
	};
}

export function importRef(specifier: Node): Extract<Ref, { kind: 'import' }> {
	const { source } = parentOf(specifier) as ImportDeclaration;
	const ref = { kind: 'import', start: source.start, source: source.value as string } as const;
	if (specifier.type === 'ImportSpecifier') {
		return { ...ref, name: specifierName(specifier.imported) };
	}
	return specifier.type === 'ImportDefaultSpecifier' ? { ...ref, name: 'default' } : ref;
}
