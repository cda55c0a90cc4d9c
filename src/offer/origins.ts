// Which origins a macro's argument stands for, and how a type can refer to each.
import { nameOf, type Node, type Range } from '../compiler/ast.js';
import type { Choice } from './model.js';
import type { Outline } from './outline.js';
import { join, spell, type Passage } from './passage.js';

export const choicesOf = (argument: Node, outline: Outline): Choice[] =>
	branchesOf(argument, outline).map((node) => ({
		expression: outline.code.documented(node),
		type: typeOf(node, outline),
		imported: importOf(node, outline)
	}));

/**
 * The origins that an expression chooses between. TypeScript would give a conditional the type of
 * just one branch if that covers the other, as a parent class does, and so lose the other's props.
 */
function branchesOf(node: Node, outline: Outline, seen = new Set<Node>()): Node[] {
	if (seen.has(node) || castOf(node, outline)) return [node];
	const path = new Set(seen).add(node);
	const within = (inner: Node) => branchesOf(inner, outline, path);
	if (node.type === 'ParenthesizedExpression') return within(node.expression);
	if (node.type === 'ConditionalExpression') {
		return [node.consequent, node.alternate].flatMap(within);
	}
	const value = node.type === 'Identifier' ? outline.constants.get(node.name) : undefined;
	const branches = value ? within(value) : [];
	return branches.length > 1 ? branches : [node];
}

function importOf(node: Node, outline: Outline): Choice['imported'] {
	if (castOf(node, outline)) return;
	if (node.type === 'Identifier') {
		const { from, name } = outline.imports.get(node.name) ?? {};
		return from && name ? { from, path: name === '*' ? [] : [name] } : undefined;
	}
	if (node.type !== 'MemberExpression') return;
	const [object, name] = [importOf(node.object, outline), nameOf(node)];
	return object && name ? { from: object.from, path: [...object.path, name] } : undefined;
}

/** In JavaScript, a comment may give an expression another type. */
const castOf = (node: Node, { code, typescript }: Outline): Passage | undefined =>
	typescript ? undefined : code.typeBefore(node.start);

/** What the TypeScript plugin adds to an expression's node. */
interface Typed {
	typeArguments?: Range;
	typeAnnotation?: Range & { typeName?: { name?: string } };
}

/**
 * Unlike a copy of the type, `typeof Name<Arguments>` keeps the props' comments, needs none of the
 * origin's private types, and cannot go out of date.
 */
function typeOf(origin: Node, outline: Outline): Passage | undefined {
	const { code, constants, locals } = outline;
	const followed = new Set<Node>();

	function query(node: Node, list?: Range): Passage | undefined {
		const cast = castOf(node, outline);
		if (cast) return cast;
		const { typeArguments = list, typeAnnotation } = node as Typed;
		switch (node.type) {
			case 'TSAsExpression':
				if (typeAnnotation!.typeName?.name !== 'const') return code.passage(typeAnnotation!);
				return query(node.expression, list);
			case 'ParenthesizedExpression':
			case 'TSNonNullExpression':
			case 'TSSatisfiesExpression':
			case 'TSInstantiationExpression':
				return query(node.expression, typeArguments);
			// A function that returns a factory has the same props as that factory.
			case 'CallExpression':
				return node.arguments.length === 0 ? query(node.callee, typeArguments) : undefined;
			case 'ConditionalExpression': {
				const [yes, no] = [query(node.consequent, list), query(node.alternate, list)];
				return yes && no && spell`(${yes}) | (${no})`;
			}
		}
		if (!isName(node)) return;
		// What an alias in the instance script stands for may have a name outside it.
		const value = node.type === 'Identifier' && locals.has(node.name) && constants.get(node.name);
		const aliased = value && !followed.has(value) && followed.add(value) && query(value, list);
		return aliased || join(['typeof ', code.passage(node), list ? code.passage(list) : '']);
	}

	return query(origin);
}

const isName = (node: Node): boolean =>
	node.type === 'Identifier' ||
	(node.type === 'MemberExpression' &&
		!node.computed &&
		node.property.type === 'Identifier' &&
		isName(node.object));
