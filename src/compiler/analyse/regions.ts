// Which definition a node belongs to, and whether `this` there is its instance.
import { isFunction, parentOf, unwrap, type Node } from '../ast.js';
import { fail } from '../diagnostic.js';
import { errors } from '../errors.js';
import type { Context, Definition, Region, Schema } from './model.js';

export interface Place {
	region: Region;
	/** A function or class in between has a `this` of its own. */
	rebound: boolean;
	/** It is inside a function, the region's own included, and so may run at any time. */
	deferred: boolean;
}

export class Regions {
	readonly byNode = new Map<Node, Region>();

	constructor(definitions: Definition[]) {
		for (const definition of definitions) {
			const add = (node: Node, kind: Region['kind']) => {
				const inner = unwrap(node);
				const fn = kind !== 'default' && isFunction(inner) ? inner : undefined;
				this.byNode.set(node, { definition, node, fn, kind });
			};
			for (const { kind, property } of definition.members) {
				if (kind !== 'schema') add(property.value, kind);
			}
			for (const { value } of definition.schema?.entries ?? []) if (value) add(value, 'default');
			if (definition.init) add(definition.init, 'init');
		}
	}

	placeOf(start: Node): Place | undefined {
		let rebound = false;
		let deferred = false;
		// A function that rebinds `this` may turn out to be the region itself.
		let last: Node | undefined;
		for (let node: Node | undefined = start; node; node = parentOf(node)) {
			if (node !== start && isFunction(node)) deferred = true;
			if (node !== start && hasOwnThis(node, start)) {
				rebound ||= last !== undefined;
				last = node;
			}
			const region = this.byNode.get(node);
			if (region) return { region, deferred, rebound: rebound || (!!last && last !== region.fn) };
		}
	}
}

function hasOwnThis(node: Node, inner: Node): boolean {
	if (node.type === 'PropertyDefinition') return inner.start >= node.key.end;
	return (
		node.type === 'StaticBlock' || (isFunction(node) && node.type !== 'ArrowFunctionExpression')
	);
}

/** Rejects what means something else, or nothing, once a definition is a class. */
export function checkKeywords(regions: Regions, schemas: Schema[], { scan }: Context): void {
	const defaults = new Set(schemas.flatMap(({ entries }) => entries.map((entry) => entry.value)));
	const check = (start: Node, word: string, isBoundary: (node: Node) => boolean) => {
		for (let node: Node | undefined = start; node && !isBoundary(node); node = parentOf(node)) {
			if (regions.byNode.has(node) || defaults.has(node)) {
				fail(scan.file, start, errors.invalid_initialiser(word));
			}
		}
	};

	for (const node of scan.keywords) {
		if (node.type === 'AwaitExpression') check(node, 'await', isFunction);
		else if (node.type === 'YieldExpression') check(node, 'yield', isFunction);
		else if (node.type === 'Super' && regions.placeOf(node)?.rebound === false) {
			fail(scan.file, node, errors.native_super());
		}
	}
	for (const [id, binding] of scan.references) {
		if (!binding && id.name === 'arguments') check(id, id.name, (node) => hasOwnThis(node, id));
	}
}
