// Which variables each part of the markup sees. This follows Svelte's `phases/scope.js`.
import type { Identifier } from 'acorn';
import { ancestors, declaredBy, isElement, type Node, type NodeOf } from '../../ast.js';
import { Scope } from './scope.js';

/** The scope of each child, for a node whose children do not all share one. */
export type ScopeOfChild = (child: Node) => Scope;

const COMPONENTS = new Set(['Component', 'SvelteComponent', 'SvelteSelf']);

/** Declares what a block or an element declares. */
export function declareInMarkup(node: Node, outer: Scope): Scope | ScopeOfChild {
	const open = (...patterns: (Node | undefined)[]) => {
		const inner = new Scope(node, outer);
		for (const id of patterns.flatMap(declaredBy)) inner.declare(id, 'markup', node);
		return inner;
	};

	switch (node.type) {
		case 'Fragment':
			return declareFragment(node, outer);
		case 'EachBlock': {
			const inner = open(node.context);
			if (node.index) inner.declare(node.index, 'markup');
			return (child) => (child === node.expression || child === node.fallback ? outer : inner);
		}
		case 'AwaitBlock': {
			const [resolved, rejected] = [open(node.value), open(node.error)];
			return (child) => {
				if (child === node.value || child === node.then) return resolved;
				return child === node.error || child === node.catch ? rejected : outer;
			};
		}
		case 'SnippetBlock': {
			for (const id of declaredBy(node.expression)) outer.declare(id, 'markup');
			const inner = open(...node.parameters);
			return (child) => (child === node.expression ? outer : inner);
		}
	}

	if (!isElement(node)) return outer;
	const inner = open();
	for (const attribute of node.attributes) {
		if (attribute.type !== 'LetDirective') continue;
		const ids = attribute.expression ? declaredBy(attribute.expression) : [attribute.name];
		for (const id of ids) inner.declare(id, 'markup');
	}
	if (!hasDefaultSlot(node)) return inner;
	return (child) => (child.type === 'LetDirective' || child.type === 'Fragment' ? inner : outer);
}

/** What fills a named slot sees nothing that the default slot declares. */
function declareFragment(fragment: NodeOf<'Fragment'>, outer: Scope): Scope | ScopeOfChild {
	const inner = new Scope(fragment, outer);
	const owner = outer.node;
	if (!owner || !COMPONENTS.has(owner.type)) return inner;
	const aroundSlots = hasDefaultSlot(owner) ? outer.parent! : outer;
	return (child) => (fillsSlot(child) ? new Scope(fragment, aroundSlots) : inner);
}

/** A component's `let:` is for its default slot, unless the component itself fills a slot. */
const hasDefaultSlot = (node: Node): boolean => COMPONENTS.has(node.type) && !fillsSlot(node);

const fillsSlot = (node: Node): boolean =>
	isElement(node) &&
	node.attributes.some(
		(each) =>
			each.type === 'Attribute' &&
			each.name === 'slot' &&
			Array.isArray(each.value) &&
			each.value.length === 1 &&
			each.value[0]!.type === 'Text'
	);

/** In its `{:else}`, an older Svelte takes a name for the each block's, and then misreads a derived. */
export const isMistakenForItem = (id: Identifier): boolean =>
	ancestors(id).some(
		(block, depth, path) =>
			block.type === 'EachBlock' &&
			!!block.fallback &&
			block.fallback === path[depth - 1] &&
			[block.index, ...declaredBy(block.context).map(({ name }) => name)].includes(id.name)
	);

/** The variable that a tag or a directive uses with no node for it, as in `<Row />` or `use:drag`. */
export function variableNamedBy(node: Node): string | undefined {
	switch (node.type) {
		case 'StyleDirective':
			return node.value === true ? node.name : undefined;
		case 'Component':
		case 'UseDirective':
		case 'TransitionDirective':
		case 'AnimateDirective':
			return node.name.split(/[.[]/)[0];
	}
}
