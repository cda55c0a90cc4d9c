import type { Identifier, VariableDeclarator } from 'acorn';
import type { FunctionNode, Node } from '../../ast.js';

export interface Binding {
	name: string;
	/** Markup names some variables without a node. */
	id?: Identifier;
	kind: 'const' | 'let' | 'var' | 'function' | 'import' | 'parameter' | 'markup' | 'other';
	scope: Scope;
	/** The declarator, function or import specifier that declares it. */
	declaration?: Node;
	references: Identifier[];
	/** Those of the references that assign it. */
	assignments: Identifier[];
	/** The tags and directives that use it with no node for the name, such as `<Row />`. */
	namedBy: Node[];
}

export class Scope {
	readonly bindings = new Map<string, Binding>();
	/** The nearest scope that takes `var` declarations. */
	readonly hoisting: Scope;
	/** Every name that is declared anywhere in the file. */
	readonly allNames: Set<string>;

	constructor(
		readonly node: Node | undefined,
		readonly parent?: Scope,
		hoists = false
	) {
		this.hoisting = hoists || !parent ? this : parent.hoisting;
		this.allNames = parent?.allNames ?? new Set();
	}

	declare(id: Identifier | string, kind: Binding['kind'], declaration?: Node): void {
		const name = typeof id === 'string' ? id : id.name;
		const earlier = this.bindings.get(name);
		// A namespace only adds to whatever else has its name.
		if (earlier && isNamespace(declaration)) return;
		// With two declarations, neither tells the value.
		const again = earlier && !isNamespace(earlier.declaration);
		this.allNames.add(name);
		this.bindings.set(name, {
			name,
			id: typeof id === 'string' ? undefined : id,
			kind: again ? 'other' : kind,
			scope: this,
			declaration: again ? undefined : declaration,
			references: [],
			assignments: [],
			namedBy: []
		});
	}

	lookup(name: string): Binding | undefined {
		return this.bindings.get(name) ?? this.parent?.lookup(name);
	}
}

const isNamespace = (declaration?: Node): boolean => declaration?.type === 'TSModuleDeclaration';

export const isReassigned = (binding: Binding): boolean =>
	binding.kind !== 'const' && binding.assignments.length > 0;

export const declaratorOfBinding = (binding?: Binding): VariableDeclarator | undefined =>
	binding?.declaration?.type === 'VariableDeclarator' ? binding.declaration : undefined;

/** The expression in `name = expression`, for a variable that is not part of a pattern. */
export function initialValue(binding: Binding | undefined): Node | undefined {
	const declarator = declaratorOfBinding(binding);
	return declarator?.id === binding?.id ? (declarator?.init ?? undefined) : undefined;
}

export type Returns = Map<FunctionNode, (Node | null | undefined)[]>;
