import { basename } from 'node:path';
import type { SourceFile } from '../compiler/diagnostic.js';
import { findScripts } from '../compiler/index.js';
import type { Resolver } from '../files/resolver.js';
import type { ComponentDescription } from '../transform/describe.js';
import { Transformer } from '../transform/transformer.js';
import type { Offer, OwnProps } from './model.js';
import { choicesOf } from './origins.js';
import { Outline } from './outline.js';

/** Reads components, and parses the files of their origins once for all of them. */
export class OfferReader {
	#transformer = new Transformer();

	constructor(readonly resolve: Resolver) {}

	/** Undefined if no macro gives the component props. */
	async read(file: SourceFile, onDependency?: (file: string) => void): Promise<Offer | undefined> {
		const description = await this.describe(file, onDependency);
		return description && offerOf(file, description);
	}

	/** The part of an offer that depends on other files. It can be compared, and kept as JSON. */
	describe({ filename, source }: SourceFile, onDependency?: (file: string) => void) {
		// Props are declared in the scripts, so markup at the end need not be parsed, nor be whole.
		const scripts = source.slice(0, findScripts(source).at(-1)?.tagEnd ?? 0);
		const request = { filename, isComponent: true, resolve: this.resolve, onDependency };
		return this.#transformer.describe(scripts, request);
	}
}

export function offerOf(file: SourceFile, { calls, keys, ownProps }: ComponentDescription): Offer {
	const outline = new Outline(file, `./${basename(file.filename)}`);
	const declared = calls.flatMap(({ props }) => props);
	const bindable = [...(ownProps?.named ?? []), ...declared].filter(({ bindable }) => bindable);
	return {
		origins: calls
			.filter(({ tag }) => tag === undefined)
			.map(({ argument, hiddenRequired }) => ({
				choices: choicesOf(outline.code.nodeAt(argument), outline),
				hiddenRequired
			})),
		names: namesOf(declared),
		keys,
		isPartial: calls.some(({ complete }) => !complete),
		elements: calls.flatMap(({ tag }) => tag ?? []),
		bindable: namesOf(bindable),
		own: ownProps && ownPropsOf(ownProps, outline),
		outline
	};
}

const namesOf = (props: { name: string }[]): string[] => [
	...new Set(props.map(({ name }) => name))
];

function ownPropsOf(
	own: NonNullable<ComponentDescription['ownProps']>,
	{ typescript, code }: Outline
): OwnProps | undefined {
	const { call, named, isOpen, typedByOrigin, type, start, patternStart } = own;
	const annotation = typescript
		? type && code.passage(type)
		: (code.typeBefore(patternStart) ?? code.typeBefore(start));
	if (annotation || isOpen || named.length > 0) {
		return { call, named, isOpen, annotation, typedByOrigin };
	}
}
