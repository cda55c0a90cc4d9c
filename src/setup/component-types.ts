// Writes out what a component offers, as types for a file in another folder.
import { basename } from 'node:path';
import type { SourceFile } from '../compiler/diagnostic.js';
import { hashOf } from '../declarations/memo.js';
import type { Resolver } from '../files/resolver.js';
import type { Choice, Offer } from '../offer/model.js';
import type { Outline } from '../offer/outline.js';
import { join, mention, spell, textOf, type Passage } from '../offer/passage.js';
import { PropsType, unionOf } from '../offer/props-type.js';
import { OfferReader } from '../offer/read.js';
import { EXCERPT, partName, writeExcerpt } from './excerpt.js';
import { Specifiers } from './specifiers.js';

export interface ComponentTypes {
	filename: string;
	/** Unless it is generic, `Own` in these types is what the tools find in the author's `$props()`. */
	props: string;
	/** The same, spelled so that the editor lists each prop. */
	listedProps: string;
	/** Is `unknown` if the annotation of `$props()` fits the origins. */
	agreement?: string;
	/** A union of names. */
	bindings: string;
	/** For a generic component, whose whole type must be spelled. */
	generic?: GenericTypes;
	/** Where it declares the props that the types know only from the excerpt. */
	places?: { typeName: string; keys: Place[] };
	/** A file that the types import, to be put beside them. */
	excerpt?: { name: string; text: string };
	/** The imports without which the props would be `any`: as the author wrote each, and as we do. */
	needs: Record<string, string>;
	/** Some origin could not be traced, so `bindings` may lack names. */
	isPartial: boolean;
}

/** Lines and columns count from 0. */
export interface Place {
	name: string;
	line: number;
	column: number;
}

export interface GenericTypes {
	parameters: string;
	exports: string;
	/** The text of the `@component` comment. */
	documentation?: string;
	hasSlots: boolean;
	/** The author's `$props()` says all, so the tools' own type for the component is right. */
	isTypedByHand: boolean;
}

export class ComponentReader {
	#offers: OfferReader;

	/** `importer` is the file in which the types will stand. */
	constructor(
		readonly importer: string,
		resolve: Resolver
	) {
		this.#offers = new OfferReader(resolve);
	}

	/** Undefined if the tools need no help with the component. */
	async read(
		file: SourceFile,
		onDependency: (file: string) => void
	): Promise<ComponentTypes | undefined> {
		const offer = await this.#offers.read(file, onDependency);
		if (!offer) return;
		const specifiers = new Specifiers(file.filename, this.importer);
		const types = componentTypes(file, offer, specifiers);
		for (const file of specifiers.pinned.values()) onDependency(file);
		return types;
	}
}

function componentTypes(
	{ filename, source }: SourceFile,
	offer: Offer,
	{ respell, pinned }: Specifiers
): ComponentTypes {
	const { outline, bindable, isPartial } = offer;
	const isGeneric = outline.generics.length > 0;
	const choices = offer.origins.flatMap(({ choices }) => choices);

	// What cannot be imported from where it is declared is returned by an excerpt.
	const local = choices.filter(({ imported }) => !imported);
	const members = local.map(({ expression }, at) => spell`${String(at)}: ${expression}`);
	if (isGeneric) members.push(spell`own: ${ownValue(offer)}, exports: ${exportsObject(outline)}`);
	const text = members[0] && writeExcerpt(outline, spell`{ ${join(members, ', ')} }`, respell);
	const excerpt = text ? { name: excerptName(filename, text, outline), text } : undefined;
	const module = excerpt && importType(`./${excerpt.name.replace(/ts$/, 'js')}`);
	const names = outline.generics.map(({ name }) => name).join(', ');
	const returned = `Awaited<ReturnType<typeof ${module}.${EXCERPT}${names && `<${names}>`}>>`;

	const typeOf = (choice: Choice): string =>
		choice.imported
			? choice.imported.path.reduce(
					memberType,
					`typeof ${importType(respell(choice.imported.from))}`
				)
			: `${returned}[${local.indexOf(choice)}]`;
	const type = new PropsType(offer);
	const places =
		local[0] && offer.keys[0]
			? { typeName: `$$Places_${hashOf(filename)}`, keys: placesOf(offer, source) }
			: undefined;
	const origins = offer.origins
		.map((origin) => type.ofOrigin(origin, origin.choices.map(typeOf)))
		.map((props) => (places ? spell`$$Placed<${props}, ${places.typeName}>` : props));
	const elements = type.ofElements();
	const own = ownType(type, returned);
	const listed = (member: Passage | string) => spell`$$Listed<${member}>`;
	const listedOwn = own && isGeneric ? listed(own) : own;

	const parameters = isGeneric ? parameterList(outline, module!) : '';
	const misfits = type.misfits({ own, origins });
	// In a signature, the check takes each type parameter for a type of its own.
	const found =
		misfits && (isGeneric ? spell`ReturnType< <${parameters}>() => ${misfits}>` : misfits);
	const needed = [...choices.flatMap(({ imported }) => imported?.from ?? []), ...pinned.keys()];
	return {
		filename,
		props: textOf(type.whole({ own, origins, elements })),
		listedProps: textOf(type.whole({ own: listedOwn, origins: origins.map(listed), elements })),
		agreement: found && textOf(type.agreement(found)),
		bindings: unionOf(bindable.length > 0 ? bindable : ['']),
		generic: isGeneric
			? {
					parameters,
					exports: `${returned}['exports']`,
					documentation: outline.markup.documentation,
					hasSlots: outline.markup.hasSlots,
					isTypedByHand: isTypedByHand(offer)
				}
			: undefined,
		places,
		excerpt,
		needs: Object.fromEntries(needed.map((specifier) => [specifier, respell(specifier)])),
		isPartial
	};
}

function placesOf({ keys }: Offer, source: string): Place[] {
	const starts = new Map(keys.map(({ name, start }) => [name, start]));
	return [...starts].map(([name, start]) => {
		const lines = source.slice(0, start).split('\n');
		return { name, line: lines.length - 1, column: lines.at(-1)!.length };
	});
}

const isTypedByHand = ({ own, origins }: Offer): boolean =>
	own?.typedByOrigin === true && origins.length === 1 && origins[0]!.hiddenRequired.length === 0;

const importType = (specifier: string) => `import(${JSON.stringify(specifier)})`;

/** Unlike `Type.name` and `Type['name']`, this is no reference that an editor would list or rename. */
const memberType = (type: string, name: string) => `$$Member<${type}, ${JSON.stringify(name)}>`;

/** The props of the author's `$props()`. `returned` is the type of the excerpt's result. */
function ownType(type: PropsType, returned: string): string | undefined {
	const { own, outline, names } = type.offer;
	if (!own) return;
	if (outline.generics.length > 0) {
		return own.annotation ? `${returned}['own']` : textOf(type.ofUntyped(own, () => 'any'));
	}
	// Without a type, the author's line makes each of its props `any`, the origin's included.
	return own.annotation || names.length === 0 ? 'Own' : `$$Without<Own, ${unionOf(names)}>`;
}

/** An expression with the type that the author gave `$props()`. */
function ownValue({ own, outline }: Offer): Passage {
	if (!own?.annotation) return spell`{}`;
	return outline.typescript
		? spell`null as any as (${own.annotation})`
		: spell`/** @type {${own.annotation}} */ (null)`;
}

function exportsObject({ exports }: Outline): Passage {
	const members = exports.map(
		({ name, local, comment }) => spell`\n${comment}${JSON.stringify(name)}: ${mention(local)},`
	);
	return spell`{${join(members)} }`;
}

function parameterList({ generics }: Outline, module: string): string {
	const parameters = generics.map(({ name, isConst, constraint, default: fallback }, index) => {
		// A default may use only the parameters before it.
		const earlier = generics.map((each, at) => (at < index ? each.name : 'never'));
		const all = generics.map((each) => each.name);
		return [
			isConst && 'const',
			name,
			constraint && `extends $$Shown<${module}.${partName(name, 'constraint')}<${all}>>`,
			fallback && `= $$Shown<${module}.${partName(name, 'default')}<${earlier}>>`
		];
	});
	return parameters.map((words) => words.filter(Boolean).join(' ')).join(', ');
}

/** Named by content: the editor takes no notice of a change to such a file, but reads a new one. */
function excerptName(component: string, text: string, { typescript }: Outline): string {
	const name = basename(component, '.svelte').replace(/\W/g, '_');
	return `${name}-${hashOf(text)}.${typescript ? 'ts' : 'js'}`;
}
