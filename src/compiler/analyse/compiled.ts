// Reads origins and schemas in their compiled form, as published libraries hold them.
import { literalText, nameOf, unwrap, type Call, type Keyed, type Node } from '../ast.js';
import { FORMAT, INLINED_RUNTIME, RUNTIME_MODULE } from '../format.js';
import { describeImport, describeSchema, UNKNOWN, type Ref, type Refs } from './refs.js';

export function describeCompiled(call: Call, refs: Refs): Ref | undefined {
	const { start } = call;
	const args = call.arguments.map(unwrap);
	const helper = helperOf(call, refs);
	if (helper === '__schema') return readSchema(start, readList(args[0], refs), args[1], refs);
	if (helper !== '__createOrigin' && helper !== '__extendOrigin') return;

	const format = args.shift();
	if (format?.type !== 'Literal' || format.value !== FORMAT) return { kind: 'unsupported', start };
	const parents = helper === '__extendOrigin' ? readList(args.shift(), refs) : [];
	const [mixin, meta] = args;
	const body = mixin?.type === 'ArrowFunctionExpression' ? unwrap(mixin.body) : undefined;
	if (body?.type !== 'ClassExpression') return UNKNOWN;

	const statics = body.body.body.filter((each) => 'static' in each && each.static);
	const props = valueOf(statics, 'props');
	const schema =
		props?.type === 'ObjectExpression'
			? readSchema(start, [], props, refs)
			: props && refs.of(props);
	const facts = meta?.type === 'ObjectExpression' ? meta.properties : [];
	// Runes go with a schema. If that is not in sight, some other tool has rewritten the class.
	if (valueOf(facts, 'runes') && !schema) return UNKNOWN;
	const key = valueOf(facts, 'key');
	return { kind: 'origin', start, parents, schema, key: key && literalText(key), leaks: true };
}

function helperOf(expression: Node, refs: Refs): string | undefined {
	if (expression.type !== 'CallExpression') return;
	const binding = refs.context.scan.bindingOf(unwrap(expression.callee));
	if (binding?.kind !== 'import') return;
	const { source, name } = describeImport(binding.declaration!);
	return source === RUNTIME_MODULE || source.endsWith(INLINED_RUNTIME) ? name : undefined;
}

function valueOf(members: Node[], name: string): Node | undefined {
	const found = (members as Keyed[]).find((each) => each.key && nameOf(each) === name);
	return found?.value && unwrap(found.value);
}

const readList = (list: Node | undefined, refs: Refs): Ref[] =>
	list?.type === 'ArrayExpression'
		? list.elements.map((element) => (element ? refs.of(element) : UNKNOWN))
		: [UNKNOWN];

function readSchema(start: number, parents: Ref[], literal: Node | undefined, refs: Refs): Ref {
	if (literal && literal.type !== 'ObjectExpression') return UNKNOWN;
	const entries = (literal?.properties ?? []).map((property) =>
		property.type === 'Property'
			? { name: nameOf(property), bindable: helperOf(unwrap(property.value), refs) === 'bindable' }
			: { name: undefined, bindable: false }
	);
	return describeSchema(start, parents, entries);
}
