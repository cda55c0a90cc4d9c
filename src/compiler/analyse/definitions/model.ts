// What is known about a definition. Emitting reads this and decides nothing about meaning.
import type { MemberExpression, ObjectExpression, Property, PropertyDefinition } from 'acorn';
import type { Call, ClassNode, FunctionNode, Keyed, Node } from '../../ast.js';

export interface SchemaEntry {
	property: Property;
	name: string | undefined;
	bindable: Call | undefined;
	/** What stands for the default, unless it is `$bindable()`. */
	value: Node | undefined;
	/** What that is: an expression, a `$derived` one, or one of three macros. */
	kind: 'value' | 'derived' | 'required' | 'optional' | 'onchange';
	/** For `$origin.onchange`, the prop that it names. */
	hears: string | undefined;
}

export interface Schema {
	call: Call;
	parents: Node[];
	literal: ObjectExpression;
	entries: SchemaEntry[];
}

/** An ordinary class that has props, or that uses the id which a parent's props give it. */
export interface PropsClass {
	node: ClassNode;
	/** Its own `props` field. */
	declared: { field: PropertyDefinition; schema: Schema } | undefined;
	/** Its `$props.id()` calls. */
	ids: Call[];
	/** The uses of `this.props.name` that go straight to the slot. */
	uses: InstanceUse[];
	/** The props that it assigns: see `Meta.writes` in the runtime. */
	writes: Set<string>;
	/** Each `this` that may be asked for its props before `super(...)` has returned. */
	beforeSuper: Node[];
	/** The defaults that read the instance. */
	reading: Node[];
}

export type MemberKind =
	| 'schema'
	| 'state'
	| 'derived'
	| 'field'
	| 'method'
	/** A function or an arrow as a value. */
	| 'function'
	| 'accessor'
	| 'derived getter';

export interface Member {
	kind: MemberKind;
	property: Property;
	name: string | undefined;
	/** For a derived getter, the runes that give its value. */
	derivedCalls: Call[];
}

/** The parts of an `$origin` call. */
export interface Outline {
	call: Call;
	name: string | undefined;
	/** The array of parents, if there is one, and the parents in it. */
	parentList: Node | undefined;
	parents: Node[];
	literal: ObjectExpression;
	members: Member[];
	init: Node | undefined;
	/** Its schema, if that is written in place. */
	schema: Schema | undefined;
	/** The member that holds the props. */
	key: string | undefined;
}

/** A piece of a definition in which `this` is the instance. */
export interface Region {
	outline: Outline;
	node: Node;
	/** The function that is the region itself, and so does not hide `this`. */
	fn?: FunctionNode;
	kind: MemberKind | 'default' | 'init';
	member?: Member;
}

/** Where in a definition a node stands. */
export interface Place {
	region: Region;
	/** A function or class in between has a `this` of its own. */
	rebound: boolean;
	/** It is inside a function, the region's own included, and so may run at any time. */
	deferred: boolean;
}

/** Code in a definition that needs the instance: `this`, `$origin.create` or `$props.id()`. */
export interface Mention extends Place {
	kind: 'this' | 'create' | 'id';
	node: Node;
}

export type InstanceUse =
	/** `this.props.name`, straight to its slot. */
	| { kind: 'prop'; props: MemberExpression; member: MemberExpression; write: boolean }
	/** `this.props` where anything may be written. If `inherited`, it may be some other member. */
	| { kind: 'props'; node: MemberExpression | Keyed; inherited?: { self: Node; name: string } }
	/** `this.super` and any further `.super`, with the method that follows if it is plainly called. */
	| { kind: 'super'; supers: MemberExpression[]; method?: MemberExpression }
	/** A `.super` before `.props`, which changes nothing. */
	| { kind: 'skipped super'; member: MemberExpression };

export interface InstanceUses {
	uses: InstanceUse[];
	/** See `Meta.writes` in the runtime. */
	writes: Set<string>;
	/** It reads `$attachments`, or hands the instance to code that could. */
	leaks: boolean;
}

export interface FieldOrder {
	/** The members that a field above them may read. */
	readEarly: Set<Member>;
	/** The first field that reads the instance as it is initialised. */
	firstReader: Member | undefined;
	/** The fields that a default may need before their turn, each with those reads. */
	neededByDefaults: Map<Member, MemberExpression[]>;
}

/** Whether one run of an `$origin` call can do for the next. */
export interface Reuse {
	/**
	 * `always` if nothing in it can differ between runs, and `checked` if only its parents and
	 * `inputs` can. `never` also stands for a call that runs just once.
	 */
	when: 'never' | 'always' | 'checked';
	/** The schemas and keys that it names. */
	inputs: Node[];
	/** Whether its runs give origins that count as `one`, or as `several` from one place. */
	site: 'one' | 'several' | undefined;
}

export interface Definition extends Outline, InstanceUses, FieldOrder {
	mentions: Mention[];
	/** Plain fields that become `$state.raw`. */
	reactiveFields: Set<Member>;
	/** It has an init, or may make instances after its fields exist, and so must know when it ends. */
	hasLifetime: boolean;
	reuse: Reuse;
}
