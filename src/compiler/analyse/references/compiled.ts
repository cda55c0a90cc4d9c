// Reads origins and schemas in their compiled form, as published libraries hold them.
import {
	callOf,
	isFunction,
	literalText,
	nameOf,
	unwrap,
	type Call,
	type ClassNode,
	type Keyed,
	type Node
} from '../../ast.js';
import { AS_ORIGIN, FORMAT, INLINED_RUNTIME, RUNTIME_MODULE } from '../../format.js';
import type { Scan } from '../names/scan.js';
import type { Binding } from '../names/scope.js';
import { IdCalls } from './id-calls.js';
import { membersOfClass } from './members.js';
import { importRef, schemaRef, UNKNOWN, type OriginRef, type Ref } from './model.js';

const DEFINING = new Set<unknown>(['__createOrigin', '__readingOrigin', '__extendOrigin']);

export class CompiledReader {
	#idCalls: IdCalls | undefined;

	constructor(
		readonly scan: Scan,
		readonly describe: (node: Node) => Ref
	) {}

	/** Undefined if it is no call of the runtime. */
	read(call: Call): Ref | undefined {
		const args = call.arguments.map(unwrap);
		const helper = this.#helperCalledBy(call);
		if (helper === '__schema') return this.#schema(call, this.#list(args[0]), args[1]);
		if (!DEFINING.has(helper)) return helper ? UNKNOWN : undefined;

		if (!isKnownFormat(args.shift())) return { kind: 'unsupported', start: call.start };
		const parents = helper === '__extendOrigin' ? this.#list(args.shift()) : [];
		return this.#origin(call, parents, args);
	}

	/** Completes the description of a class, unless it has no sign of having been compiled. */
	readClass(node: ClassNode, ref: OriginRef): Ref | undefined {
		const method = valueOf(node.body.body, AS_ORIGIN);
		if (!method)
			return this.#ids.uses(node) ? this.#ids.complete(node, this.describe, ref) : undefined;
		const [returned] = (isFunction(method) && this.scan.returns.get(method)) || [];
		if (!returned || this.#helperCalledBy(returned) !== '__classOrigin') return UNKNOWN;

		const [format, , lazy, meta] = (returned as Call).arguments;
		if (!isKnownFormat(format)) return { kind: 'unsupported', start: node.start };
		if (lazy?.type !== 'ArrowFunctionExpression') return UNKNOWN;
		const schema = this.#inline(returned as Call, unwrap(lazy.body));
		return this.#ids.complete(node, this.describe, { ...ref, schema, writes: writesIn(meta) });
	}

	isSchema(node: Node): boolean {
		return this.#helperCalledBy(node) === '__schema';
	}

	/** A schema that has no parents is a bare literal there. */
	#inline(call: Call, schema: Node): Ref {
		return schema.type === 'ObjectExpression'
			? this.#schema(call, [], schema)
			: this.describe(schema);
	}

	#origin(call: Call, parents: Ref[], [mixin, meta]: Node[]): Ref {
		const body = mixin?.type === 'ArrowFunctionExpression' ? unwrap(mixin.body) : undefined;
		if (body?.type !== 'ClassExpression') return UNKNOWN;

		const statics = body.body.body.filter((each) => 'static' in each && each.static);
		const props = valueOf(statics, 'props');
		const schema = props && this.#inline(call, props);
		const facts = propertiesOf(meta);
		// Runes go with a schema. If that is not in sight, some other tool has rewritten the class.
		if (valueOf(facts, 'runes') && !schema) return UNKNOWN;
		const key = valueOf(facts, 'key');
		const writes = writesIn(meta);
		const { start } = call;
		const members = membersOfClass(body, this.scan);
		const ref = {
			start,
			parents,
			schema,
			members,
			key: key && literalText(key),
			writes,
			leaks: true
		};
		return this.#ids.complete(call, this.describe, { kind: 'origin', spelling: 'literal', ...ref });
	}

	#schema(call: Call, parents: Ref[], literal: Node | undefined): Ref {
		if (literal && literal.type !== 'ObjectExpression') return UNKNOWN;
		const entries = (literal?.properties ?? []).map((property) => {
			if (property.type !== 'Property')
				return { name: undefined, bindable: false, isHiddenRequired: false, value: undefined };
			const entry = unwrap(property.value);
			const bindable = this.#helperCalledBy(entry) === 'bindable';
			const value = bindable ? (entry as Call).arguments[0] : entry;
			// Whether the schema had a type argument is no longer known.
			const isHiddenRequired = !!value && helperOf(this.scan.bindingOf(value)) === '__required';
			return { name: nameOf(property), bindable, isHiddenRequired, value };
		});
		return this.#ids.complete(call, this.describe, schemaRef(call.start, parents, entries));
	}

	#list(list: Node | undefined): Ref[] {
		return elementsOf(list)?.map((each) => (each ? this.describe(each) : UNKNOWN)) ?? [UNKNOWN];
	}

	#helperCalledBy(node: Node): string | undefined {
		if (node.type !== 'CallExpression') return;
		return helperOf(this.scan.bindingOf(unwrap(node.callee)));
	}

	get #ids(): IdCalls {
		const callsOf = (...helpers: string[]) =>
			[this.scan.module, this.scan.instance]
				.flatMap(({ bindings }) => [...bindings.values()])
				.filter((binding) => helpers.includes(helperOf(binding)!))
				.flatMap(({ references }) => references.flatMap((id) => callOf(id) ?? []));
		const creates = () =>
			callsOf('__create', '__createFrom', '__withRunes').filter(
				({ arguments: [factory] }) => factory && this.#helperCalledBy(factory) !== '__withRunes'
			);
		return (this.#idCalls ??= new IdCalls(callsOf('__id'), creates()));
	}
}

const isKnownFormat = (format: Node | undefined): boolean =>
	format?.type === 'Literal' && format.value === FORMAT;

/** The export of the runtime that a variable imports. */
function helperOf(binding: Binding | undefined): string | undefined {
	if (binding?.kind !== 'import') return;
	const { source, name } = importRef(binding.declaration!);
	if (source !== RUNTIME_MODULE && !source.endsWith(INLINED_RUNTIME)) return;
	// A library's own copy exports most helpers under short names, which the local name spells out.
	return name && name.length <= 2 ? binding.name : name;
}

function valueOf(members: Node[], name: string): Node | undefined {
	const found = (members as Keyed[]).find((each) => each.key && nameOf(each) === name);
	return found?.value && unwrap(found.value);
}

const propertiesOf = (node: Node | undefined): Node[] =>
	node?.type === 'ObjectExpression' ? node.properties : [];

const writesIn = (meta: Node | undefined): string[] | undefined =>
	elementsOf(valueOf(propertiesOf(meta), 'writes'))?.flatMap(
		(each) => (each && literalText(each)) ?? []
	);

const elementsOf = (list: Node | undefined) =>
	list?.type === 'ArrayExpression' ? list.elements : undefined;
