import fc from 'fast-check';
import { parse } from 'svelte/compiler';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { findScripts, parseFile } from '../../src/compiler/index.ts';
import { OriginError, transformScript } from '../../src/index.ts';
import { loadSamples } from '../support/conformance.js';
import { runs } from './settings.js';

const DECOY = '<script>decoy</script>';

const expression = fc.constantFrom(
	'a',
	`'${DECOY}'`,
	`"}${DECOY}"`,
	`\`\${\`}\`}${DECOY}\${{ a: '\`' }.a}\``,
	'/[/}]<script>/.test(a)',
	"a / 2 + '/}' / b",
	'a++ / b < c',
	"typeof /'/",
	`/* } ${DECOY} */ a`,
	`a // } ' ${DECOY}\n`,
	"{ a: { b: '<p>' } }",
	"(a) / '}'.length",
	"'\\'}'"
);

const attribute = fc.oneof(
	fc.constantFrom('hidden', `title="${DECOY}>"`, "lang='>'", 'href=/a/b', '{a}'),
	expression.chain((code) => fc.constantFrom(`a={${code}}`, `b="x{${code}}>"`, `{...${code}}`))
);

const { markup } = fc.letrec((tie) => ({
	markup: fc.array(tie('node'), { maxLength: 3 }).map((nodes) => nodes.join('')),
	node: fc.oneof(
		{ maxDepth: 3 },
		fc.constantFrom(
			"it's text > ",
			`<!-- ${DECOY} { -->`,
			'<br><input value=a /><Self/>',
			`<textarea>${DECOY}<p>{a}</textarea>`,
			'<ul><li>a<li>b</ul><p>a<p>b</p>',
			'<p>a<div></div>',
			`<div>${DECOY}<style>a { content: '<p>{' }</style></div>`,
			'<!DOCTYPE html>'
		),
		expression.map((code) => `{${code}}`),
		fc
			.tuple(
				fc.constantFrom('div', 'My.Part', 'svelte:boundary', 'template'),
				attribute,
				tie('markup')
			)
			.map(([name, attribute, inner]) => `<${name} ${attribute}>${inner}</${name} >`),
		fc
			.tuple(expression, tie('markup'))
			.chain(([code, inner]) =>
				fc.constantFrom(
					`{#if ${code}}${inner}{:else if ${code}}{/if}`,
					`{#each ${code} as { a }, i (a)}${inner}{ /each}`,
					`{#snippet s(a = ${code})}${inner}{@html ${code}}{/snippet}`
				)
			)
	)
}));

const section = fc.constantFrom(
	'<script>let a = "<p>{";</script>',
	'<script lang="ts" generics="T extends { a: Array<1> }">\r\n// <!--\r\n</script\n>',
	'<script module>/* <script> */</script>',
	"<script context='module'></script>",
	`<style>/* </style><script> */ a::after { content: '</style>{' }</style>`
);

const component = fc
	.array(fc.oneof(markup, section), { maxLength: 6 })
	.map((parts) => parts.join(''));

/** Deletes, repeats and inserts pieces of text. */
const mutations = (pieces) =>
	fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom('', ...pieces)), { maxLength: 3 });

const mutate = (source, edits) =>
	edits.reduce((text, [at, length, insert]) => {
		const index = at % (text.length + 1);
		return text.slice(0, index) + insert + text.slice(index + length);
	}, source);

function attempt(action) {
	try {
		return action();
	} catch {
		return undefined;
	}
}

test('the scripts found are those that Svelte finds', () => {
	let compared = 0;
	const edits = mutations(['<', '>', '{', '}', '"', "'", '`', '/', '</p>', '<p>', ' ']);
	const check = (original, changes) => {
		const source = mutate(original, changes);
		const found = findScripts(source).map(({ context, start, end }) => ({ context, start, end }));
		const ast = attempt(() => parse(source, { modern: true }));
		if (!ast) return;
		compared++;
		const expected = ['module', 'instance']
			.filter((context) => ast[context])
			.map((context) => ({
				context,
				start: ast[context].content.start,
				end: ast[context].content.end
			}));
		expect(found).toEqual(expected.sort((a, b) => a.start - b.start));
	};
	fc.assert(fc.property(component, edits, check), runs(3000));
	expect(compared).toBeGreaterThan(500);
});

const corpus = (await loadSamples())
	.flatMap(({ files }) => Object.entries(files))
	.map(([filename, content]) => ({ filename, source: content.toString() }))
	.filter(({ filename, source }) => filename.includes('.svelte') && source.includes('$origin'));

const PIECES = (
	"( ) { } [ ] , ; : . ! ?. ... => = \n ' ` /**/ // <T> this this.props this.super await async get " +
	'$origin $origin.bind(x) $origin.create(A) $origin({}) $props() $bindable() $derived(1) $state() ' +
	'new export const <script> </script> (0,1) __proto__'
).split(' ');

function isValid(filename, source) {
	const scripts = filename.endsWith('.svelte') ? findScripts(source) : [{ start: 0 }];
	return scripts.every(({ start, end }) => {
		const result = ts.transpileModule(source.slice(start, end), { reportDiagnostics: true });
		return result.diagnostics.length === 0;
	});
}

test('damaged source gives output that parses, or a located error', () => {
	let compiled = 0;
	const check = ({ filename, source: original }, changes) => {
		const source = mutate(original, changes);
		let result;
		try {
			result = transformScript(source, { filename, isComponent: filename.endsWith('.svelte') });
		} catch (error) {
			if (!(error instanceof OriginError)) throw error;
			expect(error.line).toBeLessThanOrEqual(source.split('\n').length);
			return;
		}
		if (!result.changed) {
			expect(result.code).toBe(source);
			return;
		}
		compiled++;
		expect(result.code.split('\n').length).toBe(source.split('\n').length);
		const isComponent = /<script/.test(result.code) && filename.endsWith('.svelte');
		try {
			parseFile({ filename, source: result.code }, isComponent);
		} catch (error) {
			// The TypeScript plugin lets a few mistakes through, which then stay in the output.
			if (!/rvalue|left-hand side/.test(error.message) && isValid(filename, source)) throw error;
			return;
		}
		if (isComponent && attempt(() => parse(source))) parse(result.code);
	};
	fc.assert(fc.property(fc.constantFrom(...corpus), mutations(PIECES), check), runs(4000));
	expect(compiled).toBeGreaterThan(500);
});
