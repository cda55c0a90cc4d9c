// What analysis knows about a file. Emitting reads this and decides nothing about meaning.
import type { MemberExpression, ObjectExpression, Property } from 'acorn';
import type { Call, FunctionNode, Keyed, Node } from '../ast.js';
import type { Macros } from './macros.js';
import type { Scan } from './scan.js';

export interface Context {
	scan: Scan;
	macros: Macros;
}

export interface SchemaEntry {
	property: Property;
	name: string | undefined;
	bindable: Call | undefined;
	/** The default, unless it is `$bindable()`. */
	value: Node | undefined;
}

export interface Schema {
	call: Call;
	parents: Node[];
	literal: ObjectExpression;
	entries: SchemaEntry[];
	/** It is a member of a definition. */
	inline?: boolean;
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

/** A piece of a definition in which `this` is the instance. */
export interface Region {
	definition: Definition;
	node: Node;
	/** The function that is the region itself, and so does not hide `this`. */
	fn?: FunctionNode;
	kind: MemberKind | 'default' | 'init';
	usesThis?: boolean;
	/** Code with its own `this` needs the instance under another name. */
	needsAlias?: boolean;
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

export interface Definition {
	call: Call;
	name: string | undefined;
	/** The array of parents, if there is one, and the parents in it. */
	parentList: Node | undefined;
	parents: Node[];
	literal: ObjectExpression;
	members: Member[];
	init: Node | undefined;
	schema: Schema | undefined;
	/** The member that holds the props. */
	key: string | undefined;

	uses: InstanceUse[];
	/** See `Meta.writes` in the runtime. */
	writes: Set<string>;
	/** It reads `$attachments`, or hands the instance to code that could. */
	leaks: boolean;
	/** Plain fields that become `$state.raw`. */
	reactiveFields: Set<string>;
	/** Where a field's initialiser first uses `this`, or Infinity. */
	firstEagerRead: number;
	/** It may make instances after its fields exist, and so must know when it ends. */
	createsLater: boolean;
	/** How often the call can run, and whether one run's result will do for all. */
	evaluation: 'once' | 'cacheable' | 'generic' | 'parameterised';
}

export type PropValue =
	| { kind: 'bare' | 'constant' | 'live' | 'cached' }
	/** With `inputs`, those variables never change. */
	| { kind: 'formula'; inputs?: string[] }
	| { kind: 'bound'; call: Call };

export interface Creation {
	call: Call;
	literal: ObjectExpression | undefined;
	/** It has spreads, accessors or computed keys, or is no literal. */
	merged: boolean;
	/** By the node of the value or of the spread's argument. */
	values: Map<Node, PropValue>;
	owner?: { aliased: boolean };
}
