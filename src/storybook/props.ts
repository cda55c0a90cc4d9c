import { resolve } from 'node:path';
import type { Program, Symbol, Type, TypeChecker } from 'typescript';
import { MACRO_HINT } from '../compiler/detect.js';
import { renderFunctionOf, type Component } from '../declarations/component-module.js';
import { Programs } from '../declarations/programs.js';
import { findConfig } from '../declarations/project.js';
import { loadToolchain, type Compiler } from '../declarations/toolchain.js';
import { readIfMatches } from '../files/read.js';
import type { Resolver } from '../files/resolver.js';
import type { Offer } from '../offer/model.js';
import { offerOf, OfferReader } from '../offer/read.js';
import { findDefaults } from './defaults.js';
import { describeType } from './describe-type.js';
import type { Prop } from './model.js';
import { componentIn } from './story.js';

/** Reads components' props from their types, as a parent sees them. */
export class PropReader {
	#offers: OfferReader;
	#programs?: Programs;

	constructor(resolve: Resolver) {
		this.#offers = new OfferReader(resolve);
	}

	/** None, unless a macro gives the component props. */
	async read(id: string): Promise<Prop[]> {
		const filename = resolve(id);
		const source = readIfMatches(filename, MACRO_HINT);
		if (source === undefined) return [];
		const file = { filename, source };
		const description = await this.#offers.describe(file);
		if (!description) return [];
		const { ts, program, name } = await this.#open(filename, { ...file, description });
		return describeProps(ts, program, name, offerOf(file, description));
	}

	/** The file of the component that a story file shows. */
	async componentOf(story: string): Promise<string | undefined> {
		const { ts, program, name } = await this.#open(story);
		return componentIn(ts, program, name);
	}

	async #open(file: string, component?: Component) {
		const toolchain = await loadToolchain();
		this.#programs ??= new Programs(toolchain, { readsComments: true });
		const components = new Map(component && [[file, component]]);
		const { program, nameOf } = this.#programs.create(findConfig(file), [file], components);
		return { ts: toolchain.ts, program, name: nameOf(file) };
	}
}

function describeProps(ts: Compiler, program: Program, name: string, offer: Offer): Prop[] {
	const checker = program.getTypeChecker();
	const render = renderFunctionOf(ts, program.getSourceFile(name)!);
	const returned = checker.getSignatureFromDeclaration(render)!.getReturnType();
	const props = checker.getTypeOfSymbol(checker.getAwaitedType(returned)!.getProperty('props')!);
	const defaultOf = findDefaults(ts, program);

	return propertiesOf(checker, props)
		.filter((symbol) => offer.names.includes(symbol.name) || !isElementAttribute(symbol))
		.map((symbol) => ({
			name: symbol.name,
			type: describeType(checker, checker.getTypeOfSymbol(symbol)),
			isRequired: !!props.getProperty(symbol.name) && !(symbol.flags & ts.SymbolFlags.Optional),
			isBindable: offer.bindable.includes(symbol.name),
			description: ts.displayPartsToString(symbol.getDocumentationComment(checker)) || undefined,
			tags: symbol
				.getJsDocTags(checker)
				.map(({ name, text }) => ({ name, text: ts.displayPartsToString(text) })),
			defaultValue: defaultOf(
				membersOf(props).flatMap((type) => type.getProperty(symbol.name) ?? [])
			)
		}));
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
