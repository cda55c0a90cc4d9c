// Spells the types that a component's macros give it, for a file in another folder.
import { basename } from 'node:path';
import type { SourceFile } from '../compiler/diagnostic.js';
import { findScripts } from '../compiler/index.js';
import { hashOf } from '../declarations/memo.js';
import { bindableNames, elementTypes, macrosMayGiveProps } from '../declarations/props-type.js';
import type { Resolver } from '../files/resolver.js';
import type { ComponentDescription } from '../transform/describe.js';
import { Transformer } from '../transform/transformer.js';
import { join, type Passage } from './code.js';
import { EXCERPT, partName, writeExcerpt } from './excerpt.js';
import { choicesOf, importOf } from './origins.js';
import { Outline } from './outline.js';
import { Specifiers } from './specifiers.js';

export interface ComponentTypes {
	filename: string;
	/** The props that origins give. In a generic component, those of the author's `$props()` too. */
	props: string[];
	/** The attributes that elements take. */
	attributes: string[];
	bindable: string[];
	/** Which props to take from the author's own `$props()`, as the tools see it. */
	own: 'none' | { except: string[] };
	/** For a generic component, whose whole type must be spelled. */
	generic?: GenericTypes;
	/** A file that the types import, to be put beside them. */
	excerpt?: { name: string; text: string };
	/** The imports without which the props would be `any`: as the author wrote each, and as we do. */
	needs: Record<string, string>;
	/** Some origin could not be traced, so `bindable` may lack names. */
	isPartial: boolean;
}

export interface GenericTypes {
	parameters: string;
	exports: string;
	/** The text of the `@component` comment. */
	documentation?: string;
	hasSlots: boolean;
}

export class ComponentReader {
	#transformer = new Transformer();

	/** `importer` is the file in which the types will stand. */
	constructor(
		readonly importer: string,
		readonly resolve: Resolver
	) {}

	/** Undefined if the tools need no help with the component. */
	async read(
		{ filename, source }: SourceFile,
		onDependency: (file: string) => void
	): Promise<ComponentTypes | undefined> {
		// Props are declared in the scripts, so markup at the end need not be parsed, nor be whole.
		const scripts = source.slice(0, findScripts(source).at(-1)?.tagEnd ?? 0);
		const request = { filename, isComponent: true, resolve: this.resolve, onDependency };
		const description = await this.#transformer.describe(scripts, request);
		if (!description) return;
		const specifiers = new Specifiers(filename, this.importer);
		const types = componentTypes({ filename, source }, description, specifiers);
		for (const file of specifiers.pinned.values()) onDependency(file);
		return types;
	}
}

function componentTypes(
	file: SourceFile,
	description: ComponentDescription,
	{ respell, pinned }: Specifiers
): ComponentTypes | undefined {
	const { filename } = file;
	const { calls, ownProps } = description;
	const outline = new Outline(file, `./${basename(filename)}`);
	const isGeneric = outline.generics.length > 0;
	if (isGeneric && ownProps?.typedByOrigin) return;

	const origins = calls
		.filter(({ tag }) => tag === undefined)
		.map(({ argument }) => choicesOf(outline.code.nodeAt(argument), outline));
	const imports = new Map(origins.flat().map((node) => [node, importOf(node, outline)]));
	const ownValue = typedOwnProps(description, outline);

	// What cannot be imported from where it is declared is returned by an excerpt.
	const local = origins.flat().filter((node) => !imports.get(node));
	const members = local.flatMap((node, at) => [`${at}: `, outline.code.documented(node), ', ']);
	if (isGeneric) members.push('own: ', ownValue ?? '{}', ', exports: ', exportsObject(outline));
	const text = members.length > 0 && writeExcerpt(outline, join(['{ ', ...members, ' }']), respell);
	const excerpt = text ? { name: excerptName(filename, text, outline), text } : undefined;
	const module = excerpt && importType(`./${excerpt.name.replace(/ts$/, 'js')}`);
	const names = outline.generics.map(({ name }) => name).join(', ');
	const returned = `Awaited<ReturnType<typeof ${module}.${EXCERPT}${names && `<${names}>`}>>`;

	const props = origins.map((choices) => {
		const each = choices.map((node) => {
			const { from, path } = imports.get(node) ?? { path: [] };
			const type = from
				? `typeof ${importType(respell(from))}`
				: `${returned}[${local.indexOf(node)}]`;
			return `$origin.Props<${path.reduce(memberType, type)}>`;
		});
		return each.length > 1 ? `(${each.join(' | ')})` : each[0]!;
	});
	// Without a type, the author's line makes each of its props `any`, the origin's included.
	const except = ownValue ? [] : calls.flatMap(({ props }) => props.map(({ name }) => name));
	const hasOwn = ownProps !== undefined && !ownProps.empty;
	if (isGeneric && hasOwn) {
		const untyped = ownProps.named.filter(({ name }) => !except.includes(name));
		const fields = untyped.map(({ name }) => `${JSON.stringify(name)}?: any`);
		props.unshift(ownValue ? `${returned}['own']` : `{ ${fields.join('; ')} }`);
	}

	const needed = [...[...imports.values()].flatMap((it) => it?.from ?? []), ...pinned.keys()];
	return {
		filename,
		props: hasOwn || macrosMayGiveProps(description) ? props : ['Record<string, never>'],
		attributes: elementTypes(description),
		bindable: bindableNames(description),
		own: hasOwn ? { except } : 'none',
		generic: isGeneric
			? {
					parameters: parameterList(outline, module!),
					exports: `${returned}['exports']`,
					documentation: outline.markup.documentation,
					hasSlots: outline.markup.hasSlots
				}
			: undefined,
		excerpt,
		needs: Object.fromEntries(needed.map((specifier) => [specifier, respell(specifier)])),
		isPartial: calls.some(({ complete }) => !complete)
	};
}

const importType = (specifier: string) => `import(${JSON.stringify(specifier)})`;

/** Unlike `Type.name` and `Type['name']`, this is no reference that an editor would list or rename. */
const memberType = (type: string, name: string) => `$$Member<${type}, ${JSON.stringify(name)}>`;

/** An expression with the type that the author gave `$props()`, if there is one. */
function typedOwnProps(
	{ ownProps }: ComponentDescription,
	{ typescript, code }: Outline
): Passage | undefined {
	if (!ownProps) return;
	const { type, start } = ownProps;
	if (typescript) return type && join(['null as any as (', code.passage(type), ')']);
	const comment = code.commentBefore(start);
	const isTyped = comment?.tags.some(({ name }) => name === 'type');
	return comment && isTyped ? join([code.passage(comment), ' (null)']) : undefined;
}

function exportsObject({ exports }: Outline): Passage {
	const members = exports.flatMap(({ name, local, comment }) => [
		'\n',
		comment,
		{ text: `${JSON.stringify(name)}: ${local},`, names: [local], specifiers: [] }
	]);
	return join(['{', ...members, ' }']);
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
