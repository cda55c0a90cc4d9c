import { resolve } from 'node:path';
import type { Program, Symbol, Type, TypeChecker } from 'typescript';
import { MACRO_HINT } from '../compiler/detect.js';
import { renderFunctionOf } from '../declarations/component-module.js';
import { Programs } from '../declarations/programs.js';
import { findConfig } from '../declarations/project.js';
import { loadToolchain, type Compiler } from '../declarations/toolchain.js';
import { resolverWithVite, type ViteResolving } from '../declarations/vite-resolver.js';
import { readIfMatches } from '../files/read.js';
import type { Resolver, ResolverOptions } from '../files/resolver.js';
import { Transformer } from '../transform/transformer.js';
import { findDefaults } from './defaults.js';
import { describeType } from './describe-type.js';
import type { DocProp } from './docgen.js';

/** Reads components' props from their types, as a parent sees them. */
export class PropReader {
	#transformer = new Transformer();
	#resolve: Resolver;
	#programs?: Programs;

	constructor(config: ViteResolving, options: ResolverOptions) {
		this.#resolve = resolverWithVite(config, options);
	}

	/** None, unless a macro gives the component props. */
	async read(id: string): Promise<DocProp[]> {
		const filename = resolve(id);
		const source = readIfMatches(filename, MACRO_HINT);
		if (source === undefined) return [];
		const request = { filename, isComponent: true, resolve: this.#resolve };
		const description = await this.#transformer.describe(source, request);
		if (!description) return [];

		const toolchain = await loadToolchain();
		const components = new Map([[filename, { filename, source, description }]]);
		this.#programs ??= new Programs(toolchain, { readsComments: true });
		const { program, nameOf } = this.#programs.create(findConfig(filename), [filename], components);
		return describeProps(toolchain.ts, program, nameOf(filename));
	}
}

function describeProps(ts: Compiler, program: Program, name: string): DocProp[] {
	const checker = program.getTypeChecker();
	const render = renderFunctionOf(ts, program.getSourceFile(name)!);
	const returned = checker.getSignatureFromDeclaration(render)!.getReturnType();
	const props = checker.getTypeOfSymbol(checker.getAwaitedType(returned)!.getProperty('props')!);
	const defaultOf = findDefaults(ts, program);

	return propertiesOf(checker, props)
		.filter((symbol) => !isElementAttribute(symbol))
		.map((symbol) => {
			const isRequired =
				props.getProperty(symbol.name) && !(symbol.flags & ts.SymbolFlags.Optional);
			return {
				name: symbol.name,
				description: ts.displayPartsToString(symbol.getDocumentationComment(checker)) || undefined,
				keywords: isRequired ? [{ name: 'required' }] : [],
				type: describeType(checker, checker.getTypeOfSymbol(symbol)),
				defaultValue: defaultOf(
					membersOf(props).flatMap((type) => type.getProperty(symbol.name) ?? [])
				)
			};
		});
}

const membersOf = (type: Type): Type[] => (type.isUnion() ? type.types : [type]);

/** A union has only the properties that its members share, and a story may want any. */
function propertiesOf(checker: TypeChecker, type: Type): Symbol[] {
	const all = [type, ...membersOf(type)].flatMap((member) => checker.getPropertiesOfType(member));
	const byName = new Map<string, Symbol>();
	for (const symbol of all) if (!byName.has(symbol.name)) byName.set(symbol.name, symbol);
	return [...byName.values()];
}

/** Storybook leaves these out for any component, as there are hundreds. */
const isElementAttribute = ({ declarations = [] }: Symbol): boolean =>
	declarations.length > 0 &&
	declarations.every((node) => node.getSourceFile().fileName.endsWith('/svelte/elements.d.ts'));
