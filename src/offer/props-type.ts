// Spells the type of an offer's props. Each writer says how its place refers to the component's types.
import { GLOBALS } from '../files/own-package.js';
import type { Offer, Origin, OwnProps } from './model.js';
import { join, spell, type Part, type Passage } from './passage.js';

/** A union of string literals. */
export const unionOf = (names: string[]): string =>
	[...new Set(names)].map((name) => JSON.stringify(name)).join(' | ') || 'never';

/** The members of the type, as the writer refers to them. */
export interface Members {
	own?: Part;
	origins: Part[];
	elements: Part[];
}

export class PropsType {
	/** `globals` is the specifier by which the text imports this package's types. */
	constructor(
		readonly offer: Offer,
		readonly globals = GLOBALS
	) {}

	/** What may be passed to an origin, given the type of each of its choices. */
	ofOrigin({ hiddenRequired }: Origin, types: Part[]): Passage {
		const each = types.map((type) =>
			hiddenRequired.length > 0
				? this.helper('SvelteOriginRequiring', type, unionOf(hiddenRequired))
				: spell`$origin.Props<${type}>`
		);
		return each.length > 1 ? spell`(${join(each, ' | ')})` : each[0]!;
	}

	/** The attributes that each element takes. */
	ofElements(): string[] {
		const { own, names, elements } = this.offer;
		const claimed = [...(own?.named ?? []).map(({ name }) => name), ...names];
		return elements.map((tag) => {
			const attributes = `import('svelte/elements').SvelteHTMLElements[${JSON.stringify(tag)}]`;
			return claimed.length > 0 ? `Omit<${attributes}, ${unionOf(claimed)}>` : attributes;
		});
	}

	/** What a `$props()` with no annotation adds. An origin's prop keeps the origin's type. */
	ofUntyped({ named, isOpen }: OwnProps, typeOfVariable: (local: string) => Part): Passage {
		const fields = named
			.filter(({ name }) => !this.offer.names.includes(name))
			.map(({ name, local, hasDefault, bindable }) => {
				const mark = hasDefault || bindable ? '?' : '';
				return spell`${JSON.stringify(name)}${mark}: ${typeOfVariable(local)}`;
			});
		return spell`{ ${join(fields, '; ')} }${isOpen ? ' & Record<string, any>' : ''}`;
	}

	/** The public type. */
	whole({ own, origins, elements }: Members): Passage {
		const { names, isPartial } = this.offer;
		if (own && this.#mayStandAlone) {
			const added = [intersection(origins), ...(elements[0] ? [intersection(elements)] : [])];
			return spell`${own} & ${this.helper('SvelteOriginBeside', own, this.#names(origins), ...added)}`;
		}
		// TypeScript lets anything be passed for `{}`.
		const isEmpty = !own && elements.length === 0 && names.length === 0 && !isPartial;
		if (isEmpty) return spell`Record<string, never>`;
		return intersection([...(own ? [own] : []), ...origins, ...elements]);
	}

	/**
	 * The names of the props for which the annotation, as the public type, allows what the origins do
	 * not take. Undefined if there is nothing to check.
	 */
	misfits({ own, origins }: Omit<Members, 'elements'>): Passage | undefined {
		const { isPartial, outline } = this.offer;
		// Names that depend on a type parameter would leave the check unanswered.
		if (!own || !this.#mayStandAlone || (isPartial && outline.generics.length > 0)) return;
		// An origin sees the author's default.
		const defaulted = this.offer.own!.named.filter(({ hasDefault }) => hasDefault);
		const rest = [intersection(origins), unionOf(defaulted.map(({ name }) => name))];
		const names = this.#names(origins);
		const misfits = this.helper('SvelteOriginMisfits', own, names, ...rest);
		return outline.generics.length > 0
			? this.helper('SvelteOriginCertain', names, misfits)
			: misfits;
	}

	/** Is `unknown` if there are no misfits, and otherwise a type that reads as their report. */
	agreement(misfits: Part): Passage {
		return this.helper('SvelteOriginAgreement', misfits);
	}

	helper(name: string, ...types: Part[]): Passage {
		return spell`import(${JSON.stringify(this.globals)}).${name}<${join(types, ', ')}>`;
	}

	/** Whether the annotation is the public type if it names every prop of the origins. */
	get #mayStandAlone(): boolean {
		const { own, origins, names, isPartial } = this.offer;
		// `$origin.Props` lacks what the origin's type hides, and that is no fault of the author's.
		const isShort = own?.typedByOrigin && origins.some(({ hiddenRequired }) => hiddenRequired[0]);
		return own?.annotation !== undefined && !isShort && (names.length > 0 || isPartial);
	}

	/** Where the compiler knows them, the rule has an answer inside a generic component too. */
	#names(origins: Part[]): Part {
		const { names, isPartial } = this.offer;
		return isPartial ? this.helper('NamesOf', intersection(origins)) : unionOf(names);
	}
}

const intersection = (types: Part[]): Passage => join(types, ' & ');
