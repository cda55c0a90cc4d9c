// What the shape finder follows, and what it must not guess. Each program exports an origin `X`.
import { posix } from 'node:path';
import { describe, expect, test } from 'vitest';
import { analyseFile } from '../../src/compiler/index.ts';
import { transformScript } from '../../src/index.ts';
import { Finder } from '../../src/shapes/finder.ts';
import { lookUpShapesNow } from '../../src/shapes/lookup.ts';

const KINDS = `
	export class Plain { props = $origin.props({ text: $bindable('') }); }
	export class Rich extends Plain { props = $origin.props([Plain], { icon: '-' }); }
	export const Sized = (Base) => class extends Base { props = $origin.props({ size: 1 }); };`;

const OPAQUE = `
	export const Base = [class {}].at(0);
	export const mix = (Base, ...mixins) => mixins.reduce((Class, mixin) => mixin(Class), Base);
	export function merge(target, source) { for (const key in source) target[key] = source[key]; }`;

const FILES = {
	'/app/kinds.svelte.js': KINDS,
	'/app/install.js': `
		import { Rich } from './kinds.svelte.js';
		export function install(menu) { menu.Item = Rich; }
		export const label = (menu) => menu.name;`,
	'/app/package.json': '{ "name": "app" }',
	'/app/lib/opaque.js': OPAQUE,
	'/app/node_modules/plain/package.json': '{ "name": "plain" }',
	'/app/node_modules/plain/index.js': OPAQUE,
	'/app/node_modules/common/package.json': '{ "name": "common" }',
	'/app/node_modules/common/index.js': 'exports.Base = class {};',
	'/app/node_modules/external/package.json': '{ "name": "external" }',
	'/app/node_modules/shadowed/package.json': '{ "name": "shadowed" }',
	'/app/node_modules/source/package.json': '{ "peerDependencies": { "svelte-origin": "1" } }',
	'/app/node_modules/source/index.js': OPAQUE,
	'/app/node_modules/built/index.js': OPAQUE,
	'/app/node_modules/built/__svelte-origin-runtime.js': '',
	'/packages/linked/package.json': '{ "name": "@team/linked" }',
	'/packages/linked/index.js': OPAQUE
};

const ALIASES = {
	'lib/opaque': '/app/lib/opaque.js',
	'@app/opaque': '/app/lib/opaque.js',
	'app/opaque': '/app/lib/opaque.js',
	shadowed: '/app/lib/opaque.js',
	'@team/linked': '/packages/linked/index.js'
};

function shapeOf(code, more = {}) {
	const files = {
		...FILES,
		'/app/x.svelte.ts': `import { Plain, Rich, Sized } from './kinds.svelte.js';\n${code}`,
		...more
	};
	const finder = new Finder({
		resolve: (specifier, importer) =>
			specifier.startsWith('.')
				? posix.join(importer, '..', specifier)
				: (ALIASES[specifier] ?? `/app/node_modules/${specifier}/index.js`),
		read: (filename) => files[filename.replaceAll('\\', '/')],
		depend() {},
		exportsOf: (file) => analyseFile(file, 'module').exports,
		nameOnDisk: posix.basename
	});
	const source = `<script>import { X } from './x.svelte.ts'; $origin.component(X);</script>`;
	const file = { filename: '/app/X.svelte', source };
	const { wanted } = analyseFile(file, 'component');
	return [...lookUpShapesNow(file, wanted, finder.findNow).values()][0];
}

/** The props, with `?` if there may be more. */
function propsOf(code, more) {
	const { props, complete } = shapeOf(code, more);
	const names = props.map(({ name, bindable }) => (bindable ? `bind:${name}` : name));
	return [...names, ...(complete ? [] : ['?'])].join(' ');
}

const range = (length) => Array.from({ length }, (_, i) => i);

describe('a parent', () => {
	const child = (parent, before = '') =>
		propsOf(`${before}; export class X extends ${parent} { props = $origin.props({ own: 1 }); }`);

	test.each([
		['EventTarget'],
		['globalThis.HTMLButtonElement'],
		['Intl.NumberFormat'],
		['(globalThis.HTMLElement ?? class {})'],
		['Base', 'const Base = Map'],
		['Base', 'function Base() {}'],
		['EventEmitter', `import { EventEmitter } from 'node:events'`],
		['events.EventEmitter', `import events from 'events'`],
		['SvelteMap', `import { SvelteMap } from 'svelte/reactivity'`],
		['Base', `import { Base } from 'plain'`],
		['Base', `import { Base } from 'common'`],
		['Base', `import { Base } from 'external'`],
		['Base', `import { Base } from '@team/linked'`],
		['all.Base', `import all from 'common'`],
		[`make({ name: 'a', keys: [1, 2] })`, `import { make } from 'common'`],
		['mix(Map, (B) => class extends B {})', `import { mix } from 'plain'`]
	])('has no props: %s %s', (parent, before) => expect(child(parent, before)).toBe('own'));

	test.each([
		['AutoImported'],
		['globalThis.Base'],
		['Reflect.get(all, "Plain")', 'const all = { Plain }'],
		['Base', `import { Base } from 'lib/opaque'`],
		['Base', `import { Base } from '@app/opaque'`],
		['Base', `import { Base } from 'app/opaque'`],
		['Base', `import { Base } from 'shadowed'`],
		['Base', `import { Base } from 'unresolved/alias'`],
		['Base', `import { Base } from 'source'`],
		['Base', `import { Base } from 'built'`],
		['mix(Plain)', `import { mix } from 'plain'`],
		['mix(Map, Sized)', `import { mix } from 'plain'`],
		['mix(class extends Plain {})', `import { mix } from 'plain'`],
		['mix(Map, ...list)', `import { mix } from 'plain'; const list = [Sized]`],
		['make({ mixins: [Sized] })', `import { make } from 'common'`],
		['make(Plain)(Map)', `import { make } from 'common'`],
		['make(all)', `import { make } from 'common'; const all = {}; all.a = Plain`],
		['make(list)', `import { make } from 'common'; const list = []; list.push(Plain)`],
		['pick(Plain)', `import { Base } from 'plain'; const pick = (A) => [A, Base].at(0)`],
		['second(...list, Map)', 'const second = (a, b) => b, list = [Map, Plain]']
	])('is unknown: %s %s', (parent, before) => expect(child(parent, before)).toBe('own ?'));

	test.each([
		['Sized(EventTarget)', 'size own'],
		['Sized(Base)', 'size own', `import { Base } from 'common'`],
		['Mixin()', 'bind:text own', 'const Mixin = (Base = Plain) => class extends Base {}'],
		['Mixin(Map)', 'own', 'const Mixin = (Base = Plain) => class extends Base {}'],
		[
			'Mixin({ base: Plain })',
			'bind:text own',
			'const Mixin = ({ base }) => class extends base {}'
		],
		[
			'Mixin(Plain)',
			'bind:text own',
			'function Mixin(this: void, B) { return class extends B {} }'
		],
		['new Proxy(Plain, { construct: Reflect.construct })', 'bind:text own'],
		['new Proxy(Plain, { get: (_, key) => Rich[key] })', 'own ?'],
		['new Proxy(Plain, traps)', 'own ?', 'const traps = {}; traps.get = (_, key) => Rich[key]']
	])('%s gives %s', (parent, props, before) => expect(child(parent, before)).toBe(props));

	test('that is listed beside a schema need have no props', () => {
		const code = `const Aria = $origin.props({ role: '' });
			export class X extends EventTarget { props = $origin.props([EventTarget, Aria], {}); }`;
		expect(propsOf(code)).toBe('role');
	});

	test('of a literal, or the origin itself, must be read', () => {
		const imported = `import { Base } from 'common';`;
		expect(propsOf(`${imported} export const X = $origin([Base], {});`)).toBe('?');
		expect(propsOf(`${imported} export const X = Base;`)).toBe('?');
	});
});

describe.each([
	['class', 'class Menu { static Item = Plain; }'],
	['object', 'const Menu = { Item: Plain };'],
	['factory', 'const Menu = Object.assign($origin({}), { Item: Plain });']
])('a member of a %s', (_, menu) => {
	const after = (code) => propsOf(`${menu} ${code}; export const X = Menu.Item;`);

	test.each([
		'Menu.Item = Rich',
		'Menu["Item"] &&= Rich',
		'(Menu as any)[key] = Rich',
		'[Menu.Item] = [Rich]',
		'export function upgrade() { Menu.Item = Rich; }',
		'Object.assign(Menu, { Item: Rich })',
		'Object.assign(Menu, overrides)',
		'Object.defineProperty(Menu, "Item", { value: Rich })',
		'Reflect.set(Menu, "Item", Rich)',
		'const alias = Menu; alias.Item = Rich',
		'let alias; alias = Menu; alias.Item = Rich',
		'const all = { Menu }; all.Menu.Item = Rich',
		'const { Menu: alias } = { Menu }; alias.Item = Rich',
		'const set = (to, menu) => (menu.Item = to); set(Rich, Menu)',
		'const outer = (menu) => inner(menu), inner = (menu) => (menu.Item = Rich); outer(Menu)',
		'const set = ({ Menu }) => (Menu.Item = Rich); set({ Menu })',
		`import { install } from './install.js'; install(Menu)`,
		`import { merge } from 'plain'; merge(Menu, { Item: Rich })`,
		'for (const menu of [Menu]) menu.Item = Rich',
		'[Menu].forEach((menu) => (menu.Item = Rich))',
		'for (const plugin of plugins) plugin(Menu)'
	])('is unknown after %s', (code) => expect(after(code)).toBe('?'));

	test.each([
		'Menu.Other = Rich',
		'Menu.Item.label = "item"',
		'const other = {}; other.Item = Menu.Item',
		'Object.assign(Menu, { Other: Rich })',
		'Object.assign({}, Menu).Item = Rich',
		'console.log(Menu); Object.freeze(Menu)',
		'registry.set("menu", Menu)',
		'const walk = (menu) => walk(menu) + walk({ menu }); walk(Menu)',
		`import { label } from './install.js'; label(Menu)`,
		`import { setContext } from 'svelte'; setContext(Menu, Rich)`
	])('is still known after %s', (code) => expect(after(code)).toBe('bind:text'));

	test.each([`* from`, `{ Menu } from`])('is unknown after a barrel with %s assigns it', (form) => {
		const files = {
			'/app/menu.svelte.js': `import { Plain } from './kinds.svelte.js'; export ${menu}`,
			'/app/ui.js': `import { Menu } from './menu.svelte.js'; Menu.Item = other; export ${form} './menu.svelte.js';`
		};
		expect(propsOf(`import { Menu } from './ui.js'; export const X = Menu.Item;`, files)).toBe('?');
	});

	test('is unknown after a file on the way assigns it', () => {
		const code = `import { Menu } from './menu.svelte.js'; Menu.Item = Rich; export const X = Menu.Item;`;
		const file = `import { Plain } from './kinds.svelte.js'; export ${menu}`;
		expect(propsOf(code, { '/app/menu.svelte.js': file })).toBe('?');
	});
});

test.each([
	['?', 'class M { static Item = Plain; static { this.Item = Rich; } }', 'M.Item'],
	['?', 'class M { static Item = Plain; static use(to) { this.Item = to; } }', 'M.Item'],
	['?', 'const M = class N { static Item = Plain; static use(to) { N.Item = to; } }', 'M.Item'],
	['?', 'class M { static Item = Plain; static [key] = Rich; }', 'M.Item'],
	['?', 'const M = { Item: Plain, use(to) { this.Item = to; } }', 'M.Item'],
	['bind:text', 'class M { static Item = Plain; use(to) { this.Item = to; } }', 'M.Item'],
	['?', 'const ui = { M: { Item: Plain } }; ui.M.Item = Rich', 'ui.M.Item'],
	['?', 'const ui = { M: { Item: Plain } }; ui.M = { Item: Rich }', 'ui.M.Item'],
	['?', 'const M = { Item: Plain }; M.Item = Rich; const { Item } = M', 'Item'],
	['?', 'const M = Object.assign({ Item: Plain }, overrides)', 'M.Item'],
	['?', 'const M = Object.assign({ Item: Plain }, { ...overrides })', 'M.Item'],
	['?', 'const o = {}; o.Item = Rich; const M = Object.assign({ Item: Plain }, o)', 'M.Item'],
	['bind:text icon', 'const M = Object.assign({ Item: Plain }, { Item: Rich }, {})', 'M.Item'],
	['bind:text', 'const M = Object.freeze({ Item: Plain })', 'M.Item'],
	['bind:text', 'let A = Plain', 'A'],
	['?', 'let A = Plain; export const use = (to) => (A = to)', 'A'],
	['?', 'var A = Plain; var A = Rich', 'A'],
	['?', 'class A extends Plain {}; A = Rich', 'A'],
	['?', 'let A = Rich', '(A ??= Plain)'],
	['?', 'const M = { Item: Rich }', '(M.Item ??= Plain)'],
	['bind:text', 'let A', '() => (A ??= class extends Plain {})'],
	['bind:text', 'class A extends Plain {}; namespace A { export type B = 1; }', 'A'],
	['bind:text', 'namespace A { export type B = 1; }; const A = Plain', 'A'],
	['bind:text', 'function A() { return Plain; }; namespace A { export const b = 1; }', 'A'],
	['bind:text', 'class A extends Plain {}; (function (A) { A.b = 1; })(A || (A = {}))', 'A'],
	['bind:text', 'class M { static Item = Plain; }; class N extends M {}', 'N.Item'],
	['?', 'class M { static Item = Plain; }; class N extends M {}; M.Item = Rich', 'N.Item'],
	['?', 'class M { static Item = Plain; }; class N extends M {}; N.Item = Rich', 'N.Item'],
	['?', 'class M { static Item = Plain; }; class N extends M { static get Item() {} }', 'N.Item'],
	['?', 'class M { static Item = Plain; }; class N extends M { static [key] = Rich; }', 'N.Item'],
	[
		'?',
		'class M { static I = Plain; }; class N extends M {}; namespace N { export const I = Rich; }',
		'N.I'
	],
	['?', 'class A extends Plain {}; Object.setPrototypeOf(A, Rich)', 'A'],
	['?', 'class M extends Map {}', 'M.Item'],
	['bind:text', '', '(0, Plain)'],
	['', 'class A {}', 'A']
])('"%s" after %s', (props, before, origin) => {
	expect(propsOf(`${before}; export const X = ${origin};`)).toBe(props);
});

test.each([
	['bind:text', '', 'M'],
	['?', 'M = other;', 'M'],
	['?', 'M.Item = other;', 'M.Item']
])('"%s" for a default export after %s', (props, after, origin) => {
	const file = `import { Plain } from './kinds.svelte.js';
		export default class M extends Plain { static Item = Plain; } ${after}`;
	const code = `import M from './m.svelte.js'; export const X = ${origin};`;
	expect(propsOf(code, { '/app/m.svelte.js': file })).toBe(props);
});

describe('a search that could double at each step', () => {
	const chain = (first, next) =>
		shapeOf(`const O0 = ${first};
			${range(40)
				.map((i) => `const O${i + 1} = ${next(`O${i}`, `p${i}: 0`)};`)
				.join('\n')}
			export const X = O40;`);
	const subclass = (base, prop) =>
		`class extends ${base} { props = $origin.props([${base}], { ${prop} }); }`;
	const literal = (parents, prop) => `$origin([${parents}], { props: $origin.props({ ${prop} }) })`;

	test.each([
		['mixins', 'Map', (O, p) => `((B) => ${subclass('B', p)})(${O})`],
		['mixins with a choice', 'Map', (O, p) => `((B) => (a ? ${subclass('B', p)} : B))(${O})`],
		['choices', 'Map', (O, p) => `a ? ${subclass(O, p)} : ${subclass(O, p)}`],
		['diamonds', '$origin({})', (O, p) => `((B) => ${literal(`${literal('B', '')}, B`, p)})(${O})`]
	])('through %s finds every prop', (_, first, next) => {
		const { props, complete } = chain(first, next);
		expect([props.length, complete]).toEqual([40, true]);
	});

	test('through choices that share nothing ends as unknown', () => {
		const branch = (O, p) => literal(`$origin({}), ${O}`, p);
		expect(chain('$origin({})', (O, p) => `a ? ${branch(O, p)} : ${branch(O, p)}`).complete).toBe(
			false
		);
	});

	test('through aliases ends', () => {
		const aliases = range(40).map((i) => `const m${i + 1} = a ? m${i} : m${i};`);
		const code = `const m0 = { Item: Plain }; ${aliases.join('')} m40.Item = Rich;`;
		expect(propsOf(`${code} export const X = m0.Item;`)).toBe('?');
	});
});

test.each([
	['a call', 'const Base = ((n) => $origin({ props: $origin.props({ a: n }) }))(1)', 'Open'],
	[
		'both branches',
		'const Base = $origin({ props: $origin.props({ a: 1 }) })',
		'c ? Open : $origin([Open], {})'
	]
])('an ancestor from %s counts once', (_, base, first) => {
	const open = 'const Open = $origin([Base], { props: $origin.props({ a: $bindable() }) })';
	expect(propsOf(`${base}; ${open}; export const X = $origin([${first}, Base], {});`)).toBe(
		'bind:a'
	);
});

test('one conditional mixin can be applied twice', () => {
	const code = `const maybe = (B, mixin) => (a ? mixin(B) : B);
		export const X = maybe(maybe(Plain, Sized), (B) => class extends B {});`;
	expect(shapeOf(code)).toMatchObject({ complete: true, isClass: true, varying: ['size'] });
});

test('a holder that is given two classes needs an id if either does', () => {
	const holder = (made) => `const Holds = (B, C) => class extends B { part = $origin.create(C); };
		export const X = Holds(Holds(Map, ${made}), Plain);`;
	expect(shapeOf(holder('Rich')).needsId).toBe(false);
	expect(shapeOf(holder('class { props = $origin.props({ id: $props.id() }); }')).needsId).toBe(
		true
	);
});

describe.each([
	['source', (source) => source],
	['compiled', (source) => transformScript(source, { filename: 'a.svelte.ts' }).code]
])('a class in %s form', (_, build) => {
	const shape = (source) =>
		shapeOf(`export { X } from './a.svelte.ts';`, { '/app/a.svelte.ts': build(source) });

	test('tells which required props its type argument hides', () => {
		const source = `class A { props = $origin.props<P>({ a: $origin.required(), b: $origin.required(), c: $bindable($origin.required()) }); }
			export class X extends A { props = $origin.props([A], { b: 1 }); }`;
		expect(shape(source).hiddenRequired).toEqual(['a', 'c']);
	});

	test('can write what its parent binds', () => {
		const source = `class A { props = $origin.props({ a: $bindable(1), b: 1 }); }
			export class X extends A { props = $origin.props([A], { a: 2 }); }`;
		expect(shape(source).written).toEqual(['a']);
	});

	test('has the writes of its whole chain', () => {
		const source = `class A { props = $origin.props({ a: 1, b: 1, c: 1 }); up() { this.props.a++; } }
			class B extends A {}
			const Mixin = (Base) => class extends Base { props = $origin.props({ d: 1 }); set() { this.props.b = 2; } };
			export class X extends Mixin(B) { props = $origin.props({ a: 2 }); }`;
		expect(shape(source)).toMatchObject({ written: ['a', 'b'], mayWriteAny: false });
	});

	test('may write any prop by a computed name', () => {
		const source = `export class X { props = $origin.props({ a: 1 }); set(key) { this.props[key] = 2; } }`;
		expect(shape(source)).toMatchObject({ written: [], mayWriteAny: true });
	});

	test('has the props of a curried schema, and its callbacks', () => {
		const source = `const Shared = $origin.props<S>()({ a: $bindable(true) });
			export class X { props = $origin.props<P>()([Shared], { ona: $origin.onchange('a') }); }`;
		expect(shape(source)).toMatchObject({
			props: [
				{ name: 'a', bindable: true },
				{ name: 'ona', bindable: false }
			],
			booleans: ['a'],
			complete: true
		});
	});

	test('need have no props', () => {
		const source = 'class A { part = $origin.create(Map); } export class X extends A {}';
		expect(shape(source)).toMatchObject({
			props: [],
			isClass: true,
			complete: true,
			needsId: false
		});
	});

	test('tells its methods and plain fields from its state', () => {
		const source = `class A { props = $origin.props({}); a = 1; b = 1; c() {} get d() {} }
			export class X extends A { b = $state(1); }`;
		expect(shape(source).fixed.filter((name) => name.length === 1)).toEqual(['a', 'c']);
	});

	test('names the other field that holds a schema', () => {
		const source = 'export class X { options = $origin.props({ a: 1 }); }';
		expect(shape(source)).toMatchObject({ keys: [], otherField: 'options' });
	});

	test('keeps its statics', () => {
		const source = `class A { static B = class { props = $origin.props({ b: 1 }); }; props = $origin.props({}); }
			export const X = A.B;`;
		expect(shape(source)).toMatchObject({ complete: true, props: [{ name: 'b' }] });
	});
});
