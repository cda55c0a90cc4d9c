// What the generated types assume of svelte-check and the language server.
//
// Both turn a component into a module, with svelte2tsx, that ends by passing the component's props
// to one of three global functions. An export of the same name hides the global in that module
// alone, and a module augmentation can add one. So a component gets new props while it stays the
// module that parents import.
import { existsSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { SourceMap, type SourceMapSegment } from 'magic-string';
import { GLOBALS as OUR_GLOBALS } from '../../files/own-package.js';
import { isInside, relativeSpecifier } from '../../files/paths.js';
import type { ComponentTypes, GenericTypes, Place } from '../component-types.js';

// The editor shows a component's type, unless the name of the tools' own interface is in it. So the
// usual component gets an alias of that interface, with the name and parameters of Svelte's type.
// `$$Listed` has it show each prop, and `$$Shown` a type in place of the way that we spell it.
const HELPERS = `
import type * as $$svelte from 'svelte';
export {};

type $$Member<Parent, Name> = Name extends keyof Parent ? Parent[Name] : never;
type $$IfFound<Module, Fault extends string, Props> = [unknown] extends [Module] ? Record<Fault, never> : Props;
type $$Shown<Type> = Type;
type $$Listed<Props> = Props extends unknown ? { [Name in keyof Props]: Props[Name] } : never;
type $$Placed<Props, Places> = Props extends unknown ? Props & Pick<Places, keyof Props & keyof Places> : never;
type $$Named<Events> = keyof { [Name in keyof Events as string extends Name ? never : Name]: 1 };
type $$Without<Own, Names> = { [Name in keyof Own as Exclude<Name, Names>]: Own[Name] };

type Component<Props, Exports, Bindings> =
	__sveltets_2_IsomorphicComponent<Props, Record<string, CustomEvent>, {}, Exports, Bindings>;

interface $$Rendered<Own, Events, Slots, Exports> { props: Own; events: Events; slots: Slots; exports?: Exports }
type $$Classic<Props, Events, Slots, Exports, Bindings> = [$$Named<Events>] extends [never]
	? Component<Props, Exports, Bindings>
	: __sveltets_2_IsomorphicComponent<Props, Events, Slots, Exports, Bindings>;
type $$PropsRune = Pick<typeof $props, keyof typeof $props>;

declare const $$Instance: new <Props, Exports, Bindable>() =>
	$$svelte.SvelteComponent<Props, any, any> & Exports & { $$bindings?: Bindable };
`;

const GLOBALS = {
	plain: '__sveltets_2_fn_component',
	classic: '__sveltets_2_isomorphic_component',
	slotted: '__sveltets_2_isomorphic_component_slots'
};

/** The editor leaves out of renames and references whatever stands between these comments. */
export const unlisted = (code: string): string => `/*Ωignore_startΩ*/\n${code}/*Ωignore_endΩ*/\n`;

/** A line of the file, and the component to which go-to-definition should lead from it. */
type Line = [text: string, definition?: string, place?: Place];

/** The text of `file`, after its `header`, for a project that is checked from one of `roots`. */
export function augmentations(
	header: string,
	components: ComponentTypes[],
	file: string,
	roots: string[]
): string {
	const lines = (header + HELPERS).split('\n').map((text): Line => [text]);
	for (const [index, types] of components.entries()) {
		const { generic } = types;
		const makers = `$$Makers${index}`;
		lines.push(...placesType(types));
		if (!generic) lines.push(...makersType(makers, types));
		const body = generic
			? genericExport(types, generic)
			: Object.entries(GLOBALS).map(([key, name]): Line => [
					`export const ${name}: ${makers}['${key}'];`
				]);
		body.push(...annotationCheck(types), ...placedMacro(types));
		for (const module of modulesOf(types, roots)) {
			lines.push([`declare module ${JSON.stringify(relativeSpecifier(file, module))} {`]);
			lines.push(...body.map(([text, definition]): Line => [`\t${text}`, definition]), ['}']);
		}
		lines.push(['']);
	}
	return lines.map(([text]) => `${text}\n`).join('') + definitionMap(lines, file);
}

/** No tool checks a generated file, so an import that fails there must show in the props. */
function ifFound(props: string, { needs }: ComponentTypes): string {
	return Object.entries(needs).reduce((type, [written, specifier]) => {
		const fault = `svelte-origin found no types for ${written}, so the props are unknown`;
		return `$$IfFound<typeof import(${JSON.stringify(specifier)}), ${JSON.stringify(fault)}, ${type}>`;
	}, props);
}

/** What takes the place of each of the globals. */
function makersType(name: string, types: ComponentTypes): Line[] {
	// With `& unknown`, the editor does not show the name of our alias.
	const props = `${name}Props<Own> & unknown`;
	const rest = `Exports, ${types.bindings}`;
	const head =
		'<Own, Events, Slots, Exports extends {}>(_: $$Rendered<Own, Events, Slots, Exports>)';
	return [
		[`type ${name}Props<Own> = ${ifFound(types.listedProps, types)};`],
		[`interface ${name} {`],
		[`\tplain${head}: $$svelte.Component<${props}, ${rest}>;`],
		[`\tclassic${head}: $$Classic<${props}, Events, Slots, ${rest}>;`],
		[
			`\tslotted${head}: __sveltets_2_IsomorphicComponent<__sveltets_2_PropsWithChildren<${props}, Slots>, Events, Slots, ${rest}>;`
		],
		['}']
	];
}

/**
 * Declares again the props of origins that only an excerpt has. A parent's attribute and the schema's
 * key are both tied to these keys, so a rename reaches both, and the map leads to the definition.
 * A rename searches for the name's text, and so passes over a key that has an escape in it.
 */
function placesType({ filename, places }: ComponentTypes): Line[] {
	if (!places) return [];
	const members = places.keys.map((place): Line => {
		const key = JSON.stringify(place.name).replace(
			/(?<=^")[\w$]/,
			(first) => `\\x${first.charCodeAt(0).toString(16)}`
		);
		return [`\t${key}?: unknown;`, filename, place];
	});
	return [[`interface ${places.typeName} {`], ...members, ['}']];
}

function placedMacro({ places }: ComponentTypes): Line[] {
	if (!places) return [];
	const macro = `import('${OUR_GLOBALS}').SvelteOriginMacro<${places.typeName}>`;
	return [[`export const $origin: ${macro};`]];
}

/** The component's own `$props` learns the annotation from what it is expected to return. */
function annotationCheck({ agreement }: ComponentTypes): Line[] {
	return agreement
		? [[`export const $props: $$PropsRune & (<Own>(this: ${agreement}) => Own);`]]
		: [];
}

/**
 * A generic component calls none of the globals, so its default export is replaced. Of two that
 * clash, TypeScript keeps a class or a function from an augmentation. The tools need both in one.
 */
function genericExport(types: ComponentTypes, generic: GenericTypes): Line[] {
	if (generic.isTypedByHand) return [];
	const { filename, bindings } = types;
	const { parameters, exports, documentation, hasSlots } = generic;
	// The editor leaves this ending out when it shows the name.
	const name = `${basename(filename, '.svelte').replace(/\W|^(?=\d)/g, '_')}__SvelteComponent_`;
	const children = hasSlots ? ' & { children?: any }' : '';
	// A hover shows the function. Markup calls the class, and may not infer through a mapped type.
	const shown = ifFound(types.listedProps, types) + children;
	const props = ifFound(types.props, types) + children;
	const comment = documentation
		? `/** ${documentation.replaceAll('*/', '*\\/')} */`.split('\n')
		: [];
	const documented = (text: string): Line[] => [
		...comment.map((line): Line => [line]),
		[text, filename]
	];
	return [
		...documented(`export default class ${name}<${parameters}>`),
		[`\textends $$Instance<${props}, ${exports}, ${bindings}> {`],
		[`\tconstructor(options: $$svelte.ComponentConstructorOptions<${props}>);`, filename],
		[`\tstatic z_$$bindings?: ${bindings};`],
		['}'],
		[
			`export default function ${name}<${parameters}>(internal: unknown, props: $$Shown<${shown}>): $$Shown<${exports}>;`,
			filename
		]
	];
}

/** The names under which the tools know a component. */
function modulesOf({ filename }: ComponentTypes, roots: string[]): string[] {
	const copies = [...new Set(roots)]
		.filter((root) => isInside(root, filename))
		.map((root) => copyOf(filename, root));
	// A declaration beside the component stands for it, and is complete.
	return existsSync(`${filename}.d.ts`) ? copies : [filename, ...copies];
}

/** With `--incremental` or `--tsgo`, svelte-check checks a copy of each component under its root. */
function copyOf(component: string, root: string): string {
	const parent = existsSync(join(root, '.svelte-kit')) ? join(root, '.svelte-kit') : root;
	const folder = join(parent, '.svelte-check/svelte', relative(root, dirname(component)));
	return join(folder, `++${basename(component)}.js`);
}

function definitionMap(lines: Line[], file: string): string {
	const components = [...new Set(lines.flatMap(([, definition]) => definition ?? []))];
	if (components.length === 0) return '';
	const map = new SourceMap({
		file: basename(file),
		sources: components.map((component) => relativeSpecifier(file, component)),
		names: [],
		mappings: lines.map(([, definition, { line = 0, column = 0 } = {}]): SourceMapSegment[] =>
			definition ? [[0, components.indexOf(definition), line, column]] : []
		)
	});
	return `//# sourceMappingURL=${map.toUrl()}\n`;
}
