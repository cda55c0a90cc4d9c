// Spells the types that a component's macros give it, for a file in another folder.
import { basename, dirname, resolve } from 'node:path';
import type { SourceFile } from '../compiler/diagnostic.js';
import { findScripts } from '../compiler/index.js';
import { HEADER } from '../declarations/marker.js';
import { hashOf } from '../declarations/memo.js';
import { bindableNames, elementTypes, macrosMayGiveProps } from '../declarations/props-type.js';
import { relativeSpecifier } from '../files/paths.js';
import type { Resolver } from '../files/resolver.js';
import type { ComponentDescription } from '../transform/describe.js';
import { Transformer } from '../transform/transformer.js';
import { EXCERPT, partName, writeExcerpt } from './excerpt.js';
import { commentBefore, outlineOf, type Outline } from './outline.js';

export interface ComponentTypes {
	filename: string;
	props: string;
	bindable: string[];
	/** Which props to take from the author's own `$props()`, as the tools see it. */
	own: 'none' | { except: string[] };
	/** For a generic component, whose whole type must be spelled. `props` then has the author's too. */
	generic?: GenericTypes;
	/** A file that the types import, to be put beside them. */
	excerpt?: { name: string; text: string };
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
		return description && componentTypes({ filename, source }, description, this.importer);
	}
}

function componentTypes(
	file: SourceFile,
	description: ComponentDescription,
	importer: string
): ComponentTypes | undefined {
	const { filename, source } = file;
	const { calls, ownProps } = description;
	const outline = outlineOf(file, `./${basename(filename)}`);
	const isGeneric = outline.generics.length > 0;
	if (isGeneric && ownProps?.typedByOrigin) return;

	const rebase = (specifier: string) =>
		/^\.\.?(\/|$)/.test(specifier)
			? relativeSpecifier(importer, resolve(dirname(filename), specifier))
			: specifier;
	const origins = calls
		.filter(({ tag }) => tag === undefined)
		.map(({ argument: { start, end } }) => commentBefore(source, start) + source.slice(start, end));
	const imported = origins.map((origin) => importedType(origin, outline, rebase));
	const ownValue = typedOwnProps(source, description, outline);

	// What cannot be imported from where it is declared is returned by an excerpt.
	const members = origins.flatMap((text, index) => (imported[index] ? [] : `${index}: ${text}`));
	if (isGeneric) members.push(`own: ${ownValue ?? '{}'}`, `exports: ${exportsObject(outline)}`);
	const text =
		members.length > 0 && HEADER + writeExcerpt(source, outline, `{ ${members} }`, rebase);
	const excerpt = text ? { name: excerptName(filename, text, outline), text } : undefined;
	const module = excerpt && importType(`./${excerpt.name.replace(/ts$/, 'js')}`);
	const names = outline.generics.map(({ name }) => name).join(', ');
	const returned = `Awaited<ReturnType<typeof ${module}.${EXCERPT}${names && `<${names}>`}>>`;

	const parts = [
		...imported.map((type, index) => `$origin.Props<${type ?? `${returned}[${index}]`}>`),
		...elementTypes(description)
	];
	// Without a type, the author's line makes each of its props `any`, the origin's included.
	const except = ownValue ? [] : calls.flatMap(({ props }) => props.map(({ name }) => name));
	const hasOwn = ownProps !== undefined && !ownProps.empty;
	if (isGeneric && hasOwn) {
		const untyped = ownProps.named.filter(({ name }) => !except.includes(name));
		const fields = untyped.map(({ name }) => `${JSON.stringify(name)}?: any`);
		parts.unshift(ownValue ? `${returned}['own']` : `{ ${fields.join('; ')} }`);
	}

	return {
		filename,
		props: hasOwn || macrosMayGiveProps(description) ? parts.join(' & ') : 'Record<string, never>',
		bindable: bindableNames(description),
		own: hasOwn ? { except } : 'none',
		generic: isGeneric
			? {
					parameters: parameterList(outline, module!),
					exports: `${returned}['exports']`,
					documentation: /<!--\s*@component\b([^]*?)-->/.exec(source)?.[1]?.trim(),
					hasSlots: /<slot[\s/>]/.test(source)
				}
			: undefined,
		excerpt,
		isPartial: calls.some(({ complete }) => !complete)
	};
}

const importType = (specifier: string) => `import(${JSON.stringify(specifier)})`;

/** The type of `Name` or `Name.member`, if any file can import that name. */
function importedType(
	expression: string,
	{ imports }: Outline,
	rebase: (specifier: string) => string
): string | undefined {
	const [local, ...members] = expression.split('.');
	const imported = imports.get(local!);
	if (!imported) return;
	const path = imported.name === '*' ? members : [imported.name, ...members];
	if (!path.every((name) => /^[\p{ID_Continue}$]+$/u.test(name))) return;
	return [`typeof ${importType(rebase(imported.from))}`, ...path].join('.');
}

/** An expression with the type that the author gave `$props()`, if there is one. */
function typedOwnProps(
	source: string,
	{ ownProps }: ComponentDescription,
	{ typescript }: Outline
): string | undefined {
	if (!ownProps) return;
	const { type, start } = ownProps;
	if (typescript) return type && `null as any as (${source.slice(type.start, type.end)})`;
	const comment = commentBefore(source, start);
	return /@type\b/.test(comment) ? `${comment.trimEnd()} (null)` : undefined;
}

function exportsObject({ exports }: Outline): string {
	const members = exports.map(
		({ name, local, comment }) => `\n${comment}${JSON.stringify(name)}: ${local}`
	);
	return `{ ${members} }`;
}

function parameterList({ generics }: Outline, module: string): string {
	const parameters = generics.map(({ name, isConst, constraint, default: fallback }, index) => {
		// A default may use only the parameters before it.
		const earlier = generics.map((each, at) => (at < index ? each.name : 'never'));
		const all = generics.map((each) => each.name);
		return [
			isConst && 'const',
			name,
			constraint && `extends ${module}.${partName(name, 'constraint')}<${all}>`,
			fallback && `= ${module}.${partName(name, 'default')}<${earlier}>`
		];
	});
	return parameters.map((words) => words.filter(Boolean).join(' ')).join(', ');
}

/** Named by content: the editor takes no notice of a change to such a file, but reads a new one. */
function excerptName(component: string, text: string, { typescript }: Outline): string {
	const name = basename(component, '.svelte').replace(/\W/g, '_');
	return `${name}-${hashOf(text)}.${typescript ? 'ts' : 'js'}`;
}
