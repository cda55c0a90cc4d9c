// The edit that gives a class's default a return type, where the syntax shows which type that is.
import type { Schema, SchemaEntry } from '../analyse/definitions/model.js';
import { globalName } from '../analyse/names/built-ins.js';
import { runeOf } from '../analyse/names/runes.js';
import { annotationOf, isFunction, isWrapper, nameOf, unwrap } from '../ast.js';
import type { Call, FunctionNode, Node } from '../ast.js';
import type { Edit, Source } from './source.js';

export interface ReturnTypeEdit extends Edit {
	type: string;
}

const GIVES_BOOLEAN = /^(?:[!=]==?|[<>]=?|in|instanceof)$/;
const CONVERTS = new Set<unknown>(['String', 'Number', 'Boolean']);

/** A `$derived` default still follows its state afterwards, and any other is still computed once. */
export function addReturnType(
	entry: SchemaEntry,
	schema: Schema,
	source: Source
): ReturnTypeEdit | undefined {
	const type = new Types(schema, source).ofProp(entry);
	if (!type) return;
	const value = entry.value!;
	const call = unwrap(value) as Call;
	const rune = runeOf(value, source.analysis.scan);
	const replace = ({ start, end }: Node, text: string) => ({ start, end, text, type });
	const typed = (body: Node) => {
		const text = source.textOf(body);
		return `(): ${type} => ${text.startsWith('{') ? `(${text})` : text}`;
	};

	if (!rune) return replace(value, `(${typed(value)})()`);
	const argument = call.arguments[0]!;
	if (rune === '$derived') {
		const code = source.file.source;
		const before = code.slice(call.callee.end, argument.start);
		const after = code.slice(argument.end, call.end);
		return replace(call, `$derived.by${before}${typed(argument)}${after}`);
	}
	const head = rune === '$derived.by' && /^\(\s*\)(?=\s*=>)/.exec(source.textOf(argument));
	return head ? replace(argument, `(): ${type}${head.input.slice(head[0].length)}`) : undefined;
}

class Types {
	/** Defaults may read each other in a circle. */
	#open = new Set<SchemaEntry>();

	constructor(
		readonly schema: Schema,
		readonly source: Source
	) {}

	ofProp(entry: SchemaEntry): string | undefined {
		const { call } = this.schema;
		const props = this.#argumentOf(call) ?? this.#argumentOf(call.callee);
		if (props) return entry.name && `Required<${props}>['${entry.name}']`;
		if (!entry.value || this.#open.has(entry)) return;
		this.#open.add(entry);
		const type = (entry.bindable && this.#argumentOf(entry.bindable)) ?? this.#of(entry.value);
		this.#open.delete(entry);
		return type;
	}

	#of(node: Node): string | undefined {
		if (node.type === 'TSAsExpression') {
			const type = this.source.textOf(annotationOf(node)!);
			return type === 'const' ? undefined : type;
		}
		if (isWrapper(node)) return this.#of(node.expression);
		switch (node.type) {
			case 'Literal':
				return typeof node.value === 'object' ? undefined : typeof node.value;
			case 'TemplateLiteral':
				return 'string';
			case 'UnaryExpression':
				if (node.operator === '!') return 'boolean';
				return node.operator === '-' ? this.#of(node.argument) : undefined;
			case 'BinaryExpression': {
				if (GIVES_BOOLEAN.test(node.operator)) return 'boolean';
				const sides = [this.#of(node.left), this.#of(node.right)];
				if (node.operator !== '+') return sides.includes('bigint') ? 'bigint' : 'number';
				if (sides.includes('string')) return 'string';
				return sides.every((side) => side === 'number') ? 'number' : undefined;
			}
			case 'LogicalExpression':
				return this.#ofAll([node.left, node.right]);
			case 'ConditionalExpression':
				return this.#ofAll([node.consequent, node.alternate]);
			case 'MemberExpression':
				return this.#ofMember(node.object, nameOf(node));
			case 'CallExpression':
				return this.#ofCall(node);
		}
	}

	#ofAll(nodes: (Node | null | undefined)[]): string | undefined {
		const types = new Set(nodes.map((node) => (node ? this.#of(node) : undefined)));
		return types.size === 1 ? [...types][0] : undefined;
	}

	#ofMember(object: Node, name: string | undefined): string | undefined {
		const isProps =
			object.type === 'MemberExpression' &&
			object.object.type === 'ThisExpression' &&
			nameOf(object) === 'props';
		if (!isProps) return name === 'length' ? 'number' : undefined;
		const entry = this.schema.entries.findLast((each) => each.name === name);
		return entry && this.ofProp(entry);
	}

	#ofCall(call: Call): string | undefined {
		const { scan, macros } = this.source.analysis;
		const called = runeOf(call, scan) ?? macros.get(call)?.name ?? globalName(call.callee, scan);
		const declared = this.#argumentOf(call);
		const [first] = call.arguments;
		if (called === 'required') return declared;
		if (called === '$derived') return declared ?? this.#of(first!);
		if (called === '$derived.by' && isFunction(first!)) return declared ?? this.#ofResult(first);
		return CONVERTS.has(called) ? called!.toLowerCase() : undefined;
	}

	#ofResult(fn: FunctionNode): string | undefined {
		const declared = (fn as { returnType?: Node }).returnType;
		if (declared) return this.source.textOf(annotationOf(declared)!);
		return fn.async ? undefined : this.#ofAll(this.source.analysis.scan.returns.get(fn) ?? []);
	}

	/** The first type argument of a call. */
	#argumentOf(call: Node): string | undefined {
		const [type] = (call as { typeArguments?: { params: Node[] } }).typeArguments?.params ?? [];
		return type && this.source.textOf(type);
	}
}
