// Svelte's compiler must warn of our output as it does of the same code written by hand.
import { compile, compileModule } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { transformScript } from '../../src/index.ts';
import { Transformer } from '../../src/transform/transformer.ts';

const MEMBERS = `count = $state(0); get double() { return 2; } name = 'a'; add = () => {};`;
const ORIGINS = `<script module>
	import { Unknown } from './nowhere.js';
	class Tag { props = $origin.props({ text: 'a', x: 0, open: $bindable(false) }); ${MEMBERS} }
	class Child extends Tag { name = $state('b'); }
	const Literal = $origin({
		attrs: $origin.props({ text: 'a' }), count: $state(0), name: 'a', add() {},
		step: 1, next: $derived(this.step + 1)
	});
</script>`;

/** Each warning's code, and the variable that it names. */
const summary = ({ warnings }) =>
	warnings.map(({ code, message }) => `${code} ${/`_*(\w+)`/.exec(message)?.[1] ?? ''}`.trim());

const stale = (...names) => names.map((name) => `state_referenced_locally ${name}`);
const byHand = (source) => summary(compile(source, { generate: false }));

async function ours(source) {
	const request = { filename: '/app/App.svelte', isComponent: true, resolve() {} };
	return byHand((await new Transformer().transform(source, request)).code);
}

describe.each([
	['a destructured prop', 'const { text: x } = $origin.component(Tag).props', '{ x }'],
	['a nested one', 'const { props: { text: x } } = $origin.component(Tag)', '{ x }'],
	['one under another key', 'const { text: x } = $origin.component(Literal).attrs', '{ x }'],
	['one that is collected', 'const { text: x } = $origin.for(Tag)', '{ x }'],
	['one that is injected', 'const { text: x } = $origin.inject(Tag).props', '{ x }'],
	['a prop of the author', 'let { x } = $props(); $origin.component(Tag)', '{ x }'],
	['a bindable one', 'let { open: x } = $props(); $origin.component(Tag)', '{ x = $bindable() }'],
	['all the props', 'let x = $props(); $origin.component(Tag)', 'x'],
	['a rest', 'let { ...x } = $props(); $origin.component(Tag)', '{ ...x }'],
	['an open rest', 'let { ...x } = $props(); $origin.component(Unknown)', '{ ...x }'],
	["a tag's props", `const x = $origin.for('div')`, '{ ...x }'],
	['a merge', 'const x = $origin.merge({})', '{ x }']
])('%s', (_, declaration, pattern) => {
	test.each([
		['const copy = x;'],
		['x();'],
		['new x.Part();'],
		['const all = { x };'],
		['class A { field = x; }'],
		['', '{const copy = x}{copy}'],
		['const live = $derived(x), later = () => x;', '{x}'],
		['// svelte-ignore state_referenced_locally\nconst copy = x;'],
		['$origin.create(Tag, { x, text: x.a });', '', '() => x;']
	])('%s %s', async (script, markup = '', twin = script) => {
		const expected = byHand(`<script>let ${pattern} = $props();\n${twin}</script>${markup}`);
		const source = `${ORIGINS}<script>${declaration};\n${script}</script>${markup}`;
		expect(await ours(source)).toEqual(expected);
	});
});

test('a variable that is named like a rune', async () => {
	const script = (code) => ours(`${ORIGINS}<script>${code}; const id = props.id;</script>`);
	expect(await script('let props = $props(); $origin.component(Tag)')).toEqual(stale('props'));
	expect(await script(`const props = $origin.for('div')`)).toEqual(stale('props'));
	expect(await script('const props = $origin.for(Tag)')).toEqual([]);
});

test.each([
	['$origin.component(Tag)', 'count, double, name, add, props', stale('count', 'double')],
	['$origin.create(Child)', 'name, add', stale('name')],
	['$origin.inject(Literal)', 'count, name, add, attrs, step', stale('count', 'step')],
	['$origin.inject(Unknown)', 'count, props', stale('count')]
])('of the members of %s, only those that can go stale', async (instance, names, expected) => {
	const script = `const { ${names}, start } = ${instance}; start(${names});`;
	expect(await ours(`${ORIGINS}<script>${script}</script>`)).toEqual(expected);
});

describe.each([
	['make() { class A {} }', 'make() { class A {} }'],
	['make() { return () => { class A {} }; }', 'make() { return () => { class A {} }; }'],
	['part: new (class {})()', 'part = new (class {})()'],
	['make() { return new (class {})(); }', 'make() { return new (class {})(); }']
])('a class in %s', (member, twin) => {
	const codes = [`$origin({ ${member} })`, `class { props = $origin.props({ ${member} }); }`];

	test.each(codes)('in a module: %s', (code) => {
		const compiled = transformScript(`const X = ${code};`, { filename: 'a.svelte.js' }).code;
		const expected = summary(compileModule(`class X { ${twin} }`, { generate: false }));
		expect(summary(compileModule(compiled, { generate: false }))).toEqual(expected);
	});

	test.each(['<script module>', '<script>'])('in %s', async (tag) => {
		const expected = byHand(`${tag}class X { ${twin} }</script>`);
		for (const code of codes) {
			expect(await ours(`${tag}const X = ${code};</script>`)).toEqual(expected);
		}
	});
});
