import { ancestors, isClass, type Call, type Node } from '../../ast.js';
import type { OriginRef, Ref, SchemaRef } from './model.js';

/** Knows which calls and classes of a file contain a `$props.id()`, and which contain a `create`. */
export class IdCalls {
	#usingId = new Set<Node>();
	#factories = new Map<Node, Node[]>();

	constructor(ids: Node[], creates: Call[]) {
		for (const node of ids.flatMap(callsAround)) this.#usingId.add(node);
		for (const create of creates) {
			for (const node of callsAround(create)) {
				if (!this.#factories.has(node)) this.#factories.set(node, []);
				this.#factories.get(node)!.push(create.arguments[0]!);
			}
		}
	}

	/** Whether it has either kind of call in it. */
	uses(node: Node): boolean {
		return this.#usingId.has(node) || this.#factories.has(node);
	}

	/** Adds what is inside `call` to its description. */
	complete(call: Node, describe: (node: Node) => Ref, ref: OriginRef | SchemaRef): Ref {
		const makes = this.#factories.get(call)?.map(describe);
		return { usesId: this.#usingId.has(call), makes, ...ref };
	}
}

const callsAround = (node: Node): Node[] =>
	ancestors(node).filter((each) => each.type === 'CallExpression' || isClass(each));
