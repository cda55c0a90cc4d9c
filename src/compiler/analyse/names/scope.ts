import type { Identifier, VariableDeclarator } from 'acorn';
import { ancestors, isAssigned, type FunctionNode, type Node } from '../../ast.js';

export interface Binding {
	name: string;
	/** Markup names some variables without a node. */
	id?: Identifier;
	kind: 'const' | 'let' | 'var' | 'function' | 'import' | 'parameter' | 'markup' | 'other';
	scope: Scope;
	/** The declarator, function or import specifier that declares it. */
	declaration?: Node;
	references: Identifier[];
}

export class Scope {
	readonly bindings = new Map<string, Binding>();
	/** The nearest scope that takes `var` declarations. */
	readonly hoisting: Scope;
	readonly children: Scope[] = [];

	constructor(
		readonly node: Node | undefined,
		readonly parent?: Scope,
		hoists = false
	) {
		this.hoisting = hoists || !parent ? this : parent.hoisting;
		parent?.children.push(this);
	}

	declare(id: Identifier | string, kind: Binding['kind'], declaration?: Node): void {
		const name = typeof id === 'string' ? id : id.name;
		// With two declarations, neither tells the value.
		const again = this.bindings.has(name);
		this.bindings.set(name, {
			name,
			id: typeof id === 'string' ? undefined : id,
			kind: again ? 'other' : kind,
			scope: this,
			declaration: again ? undefined : declaration,
			references: []
		});
	}

	/** Whether, at that node, a scope inside this one gives the name another meaning. */
	isShadowed(name: string, at: Node): boolean {
		const path = new Set<Node | undefined>(ancestors(at));
		const around = this.children.filter(({ node }) => path.has(node));
		return around.some((scope) => scope.bindings.has(name) || scope.isShadowed(name, at));
	}

	declaresAnywhere(name: string): boolean {
		return this.bindings.has(name) || this.children.some((scope) => scope.declaresAnywhere(name));
	}

	lookup(name: string): Binding | undefined {
		return this.bindings.get(name) ?? this.parent?.lookup(name);
	}
}

export const isReassigned = (binding: Binding): boolean =>
	binding.kind !== 'const' && binding.references.some(isAssigned);

export const declaratorOfBinding = (binding?: Binding): VariableDeclarator | undefined =>
	binding?.declaration?.type === 'VariableDeclarator' ? binding.declaration : undefined;

/** The expression in `name = expression`, for a variable that is not part of a pattern. */
export function initialValue(binding: Binding | undefined): Node | undefined {
	const declarator = declaratorOfBinding(binding);
	return declarator?.id === binding?.id ? (declarator?.init ?? undefined) : undefined;
}

export type Returns = Map<FunctionNode, (Node | null | undefined)[]>;
