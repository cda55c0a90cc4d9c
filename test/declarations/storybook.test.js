// Many kinds of prop, with a stand-in for Storybook's plugin. test/compat has the real one.
import { svelteOrigin } from 'svelte-origin/plugin';
import { viteFinal } from 'svelte-origin/storybook';
import { createLogger, resolveConfig } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { TypedProject } from '../types/support/project.js';

const script = (code, attributes = 'lang="ts"') =>
	`<script ${attributes}>import * as origins from './origins.svelte.js'; ${code}</script>`;

const project = TypedProject.create({
	'src/origins.svelte.ts': `import type { Snippet } from 'svelte';
		export const Base = $origin({ props: $origin.props({
			/** The text. */
			label: 'base',
			step: $bindable(-1)
		}) });
		export const Child = $origin([Base], { props: $origin.props({
			step: $bindable(2),
			id: $origin.required<string>(),
			tone: $bindable($origin.optional<'warm' | 'cold' | null>()),
			'aria-busy': false,
			tags: [] as string[],
			onpick: (tag: string) => {},
			children: undefined as Snippet | undefined
		}) });
		interface Sizes {
			/** In pixels. */
			width: number;
		}
		export const Typed = $origin({ props: $origin.props<Sizes>({ width: 10 }) });
		export class Dial { props = $origin.props({ turns: 1, unit: 'dB' }); }
		export class FineDial extends Dial { props = $origin.props([Dial], { turns: $bindable(9) }); }
		type LinkProps = import('svelte/elements').HTMLAnchorAttributes & { onmove?(to: string): void };
		export class Link {
			props = $origin.props<LinkProps>()({ href: '#', onmove: $origin.onchange('href') });
		}
		export const List = <T>() => $origin({ props: $origin.props({ first: $origin.required<T>() }) });`,
	'src/Child.svelte': script('const child = $origin.component(origins.Child);'),
	'src/Mixed.svelte': script(`let { own = 1 }: { own?: number } = $props();
		const typed = $origin.component(origins.Typed);
		const rest = $origin.for('button');`),
	'src/Generic.svelte': script(
		'const list = $origin.component(origins.List<T>);',
		'lang="ts" generics="T extends string"'
	),
	'src/Class.svelte': script('const dial = $origin.component(origins.FineDial);'),
	'src/Link.svelte': script("$origin.component(origins.Link); $origin.for('a');"),
	'src/Either.svelte': script('$origin.component(Date.now() ? origins.Dial : origins.FineDial);'),
	'src/Untyped.svelte': script('const base = $origin.component(origins.Base);', ''),
	'src/Plain.svelte': script(''),
	'src/Broken.svelte': script('const broken = $origin.component();')
});
afterAll(() => project.remove());

const OWN = { name: 'own', defaultValue: '1' };
const storybook = {
	name: 'storybook:svelte-docgen-plugin',
	transform: (code) => ({ code: `C = {}\n;C.__docgen = { "data": ${code} }` })
};
const warnings = [];
let transform;

beforeAll(async () => {
	const plugins = [svelteOrigin(), storybook];
	await resolveConfig({ root: project.root, configFile: false, plugins }, 'build');
	transform = storybook.transform.handler.bind({ warn: (text) => warnings.push(text) });
});

/** One line for each prop. */
async function propsOf(name, found = []) {
	const { code } = await transform(JSON.stringify(found), project.path(`src/${name}.svelte`));
	const { data } = new Function(`let ${code}; return C.__docgen`)();
	return data.map(({ name, keywords, type, defaultValue, description }) =>
		[
			`${name}${keywords?.length ? '' : '?'}:`,
			type?.text,
			type && `(${type.kind === 'type' ? type.type : type.kind})`,
			defaultValue && `= ${defaultValue}`,
			description && `// ${description}`
		]
			.filter(Boolean)
			.join(' ')
	);
}

test("an origin's props come with their types, defaults and comments", async () => {
	expect((await propsOf('Child')).sort()).toEqual([
		'aria-busy?: boolean (boolean) = false',
		'children?: Snippet<[]> (function)',
		'id: string (string)',
		'label?: string (string) = "base" // The text.',
		'onpick?: (tag: string) => void (function) = function',
		'step?: number (number) = 2',
		'tags?: string[] (array) = []',
		'tone?: "warm" | "cold" (union)'
	]);
	expect((await propsOf('Class')).sort()).toEqual([
		'turns?: number (number) = 9',
		'unit?: string (string) = "dB"'
	]);
	expect((await propsOf('Either')).sort()).toEqual([
		'turns?: number (number)',
		'unit?: string (string) = "dB"'
	]);
	expect(await propsOf('Generic')).toEqual(['first: string (string)']);
	expect(await propsOf('Untyped')).toContain('step?: number (number) = -1');
});

test("they join the author's own, and an element's attributes are left out", async () => {
	expect(await propsOf('Mixed', [OWN])).toEqual([
		'own?: number (number) = 1',
		'width?: number (number) = 10 // In pixels.'
	]);
	expect((await propsOf('Link')).sort()).toEqual([
		'href?: string (string) = "#"',
		'onmove?: (to: string) => void (function)'
	]);
});

test("the author's default wins, if Storybook could read it", async () => {
	const found = [
		{ name: 'turns', defaultValue: '...' },
		{ name: 'unit', defaultValue: '"Hz"' }
	];
	expect(await propsOf('Class', found)).toEqual([
		'turns?: number (number) = 9',
		'unit?: string (string) = "Hz"'
	]);
});

test('a component with no macro, or with a fault, keeps what Storybook found', async () => {
	expect(await propsOf('Plain', [OWN])).toEqual(['own?: = 1']);
	expect(warnings).toEqual([]);
	expect(await propsOf('Broken', [OWN])).toEqual(['own?: = 1']);
	expect(warnings).toEqual([expect.stringMatching(/Broken\.svelte lack props/)]);
});

test('under Storybook 11, the plugin asks for the addon if it is not listed', async () => {
	async function warningsOf(finish) {
		const said = [];
		const customLogger = { ...createLogger(), warnOnce: (text) => said.push(text) };
		const plugins = [svelteOrigin(), { name: 'storybook:svelte-csf' }];
		const config = { root: project.root, configFile: false, customLogger, plugins };
		await resolveConfig(finish(config), 'build');
		return said;
	}
	expect(await warningsOf((config) => config)).toEqual([
		expect.stringContaining("'svelte-origin/storybook' is among the")
	]);
	expect(await warningsOf(viteFinal)).toEqual([]);
});
