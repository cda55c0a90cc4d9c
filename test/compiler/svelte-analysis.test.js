// Our reading of a component against Svelte's own, for which this reaches into Svelte's source.
import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile } from 'svelte/compiler';
import { describe, expect, test, vi } from 'vitest';
import { Scan } from '../../src/compiler/analyse/names/scan.ts';
import { inMarkup } from '../../src/compiler/ast.ts';
import { analyseFile, parseFile } from '../../src/compiler/index.ts';
import { checkout } from '../support/scratch.js';

const load = (file) =>
	import(pathToFileURL(join(checkout, 'node_modules/svelte/src/compiler', file)).href);
const { parse } = await load('phases/1-parse/index.js');
const { remove_typescript_nodes } = await load('phases/1-parse/remove_typescript_nodes.js');
const { analyze_component } = await load('phases/2-analyze/index.js');
const { create_scopes, Scope, ScopeRoot } = await load('phases/scope.js');
const { validate_component_options } = await load('validate-options.js');
const { reset } = await load('state.js');

const filename = 'App.svelte';

function parsedBySvelte(source) {
	reset({ warning: () => false, filename });
	const root = parse(source);
	for (const part of ['fragment', 'instance', 'module']) {
		root[part] &&= remove_typescript_nodes(root[part]);
	}
	return root;
}

const real = ['bits-ui/dist', 'melt/dist', '@sveltejs/kit/src'].flatMap((name) => {
	const folder = join(checkout, 'node_modules', name);
	return fs
		.readdirSync(folder, { recursive: true })
		.filter((file) => file.endsWith('.svelte'))
		.map((file) => fs.readFileSync(join(folder, file), 'utf8'));
});

test('there are real components', () => expect(real.length).toBeGreaterThan(200));

describe('scopes in markup', () => {
	/** `#` is where another of these goes. */
	const BLOCKS = [
		'{#each x as x, i (x + i)}{i}#{:else}{i}#{/each}',
		'{#each x as { a = x, ...x }}#{/each}',
		'{#each x, x}#{/each}',
		'{#await x}#{:then x}#{:catch e}{e}#{/await}',
		'{#await x then { e = x }}{e}#{:catch { x = e }}#{/await}',
		'{#if x}{@const x = 1}#{:else if x}#{:else}{const { x } = y}#{/if}',
		'{#key x}{let x = 1}#{/key}',
		'<b title={x}>{#snippet x(a = x)}#{/snippet}</b>',
		'<b>{#snippet s(x, y = x)}#{/snippet}{@render s(x)}</b>',
		'<C let:x a={x} {...x} on:e={x}>#<b slot="a" title={x}>#</b></C>',
		'<C><b slot="a" let:x title={x}>#</b><D slot="b" let:y={{ x }} a={x}>#<i slot="c">#</i></D></C>',
		'<C a={x}>{@const x = 1}#<svelte:fragment slot="a">#</svelte:fragment></C>',
		'<svelte:component this={x} let:y={[x]}>#</svelte:component>',
		'<svelte:self let:x bind:a={x}>#</svelte:self>',
		'<svelte:element this={x} let:x>#</svelte:element>',
		'<svelte:boundary onerror={x}>{@const x = 1}#{#snippet failed(e)}#{/snippet}</svelte:boundary>',
		'<slot a={x}>{const x = 1}#</slot>',
		'<b onclick={(x) => x} {@attach function x() { x; }}>#</b>'
	];
	const fill = (block, inner) => block.replaceAll(/(?<!\{)#/g, `{x}${inner}`);
	const nested = BLOCKS.flatMap((outer) =>
		BLOCKS.map((inner) => fill(outer, `<b>${fill(inner, '')}</b>`))
	);

	/** For each use of a variable, by position, the position of its declaration in the markup. */
	function theirs(source) {
		const { fragment } = parsedBySvelte(source);
		const spy = vi.spyOn(Scope.prototype, 'reference');
		create_scopes(fragment, new ScopeRoot(), false, null);
		const uses = spy.mock.calls.map(([id], call) => [id, spy.mock.contexts[call].get(id.name)]);
		spy.mockRestore();

		const isWritten = ({ name, start, end }) => source.slice(start, end).startsWith(name) && end;
		const found = {};
		for (const [id, binding] of uses) {
			if (!isWritten(id) || id.start === binding?.node.start) continue;
			found[id.start] ??= !binding
				? 'script'
				: isWritten(binding.node)
					? binding.node.start
					: 'tag';
		}
		return found;
	}

	function ours(source) {
		const scan = new Scan(parseFile({ filename, source }, true)).withMarkup();
		const found = {};
		for (const [id, binding] of scan.references) {
			if (!inMarkup(id) || id.start === binding?.id?.start) continue;
			found[id.start] =
				!binding || scan.isTopLevel(binding) ? 'script' : (binding.id?.start ?? 'tag');
		}
		return found;
	}

	test.each([
		['real components', real],
		['each block inside each other', nested]
	])('%s', (_, sources) => {
		for (const source of sources) expect(ours(source), source).toEqual(theirs(source));
	});
});

describe('legacy state', () => {
	const options = validate_component_options({ filename, experimental: { async: true } }, '');

	/** The props and the reactive variables, or nothing in runes mode. */
	function theirs(source) {
		const { runes, module, instance } = analyze_component(parsedBySvelte(source), source, options);
		if (runes) return [];
		const imports = [...module.scope.declarations.values()].filter(
			({ node, mutated }) =>
				mutated && node.start > instance.ast.start && node.end < instance.ast.end
		);
		const variables = [...instance.scope.declarations.values()].filter(({ kind }) =>
			['state', 'bindable_prop'].includes(kind)
		);
		return [...imports, ...variables].map(({ node }) => node.name).sort();
	}

	/** Only a component with a macro has its mode read. */
	function ours(source) {
		const { legacy } = analyseFile({ filename, source: `${source}{$origin.merge()}` }, 'component');
		return legacy && [...legacy.variables].map(({ name }) => name).sort();
	}

	function compare(sources) {
		let legacy = 0;
		for (const source of sources) {
			const expected = theirs(source);
			expect(ours(source) ?? [], source).toEqual(expected);
			if (expected.length) legacy++;
		}
		return legacy;
	}

	test('real components are legacy only if runes mode would warn of them', () => {
		const codes = (source) => compile(source, { runes: true }).warnings.map(({ code }) => code);
		const legacy = real.filter(ours);
		expect(legacy.length).toBeLessThan(10);
		for (const source of legacy) {
			expect(codes(source).join(), source).toMatch(/_deprecated|non_reactive_update/);
		}
	});

	test('real components, with plain calls for their runes', () => {
		const plain = real.map((source) =>
			source.replace(/\$(state|derived|effect|props|bindable)\b/g, 'plain_$1')
		);
		expect(compare(plain)).toBeGreaterThan(20);
	});

	test('each kind of variable, change and use', () => {
		const declarations = [
			'let x;',
			'var x;',
			'const x = {};',
			'let { a: [x] } = y;',
			'function x() {}',
			'class x {}',
			'import x from "x";',
			'import * as x from "x";',
			'export let x;',
			'let x; export { x };',
			'export const x = {};',
			'let x; await y;'
		];
		const changes = [
			'',
			'x = 1',
			'x.a++',
			'[x.a] = y',
			'x.push(1)',
			'delete x.a',
			'(x) => (x = 1)'
		];
		const uses = [
			['', ''],
			['$: y = x;', ''],
			['function get() { return x; }', '{get()}'],
			['', '{x}'],
			['', '{$x}'],
			['', '<b onclick={() => x}></b>'],
			['', '<b style:x></b>'],
			['', '<b use:x></b>'],
			['', '<x.Part />'],
			['', '<input bind:value={x.a} />'],
			['', '{#each y as x}{x}{/each}'],
			['', '{#each y as x}{:else}{x}{/each}']
		];
		const isValid = (declaration, change, script) =>
			!(change === 'x = 1' && /const|import|class/.test(declaration)) &&
			!(declaration.includes('await') && script.includes('$:'));
		const sources = declarations.flatMap((declaration) =>
			changes.flatMap((change) =>
				uses
					.filter(([script]) => isValid(declaration, change, script))
					.map(
						([script, markup]) =>
							`<script>${declaration} function change() { ${change} } ${script}</script>${markup}`
					)
			)
		);
		expect(compare(sources)).toBeGreaterThan(300);
	});

	test.each([
		['import { afterUpdate as after } from "svelte";', '', true],
		['import { afterUpdate } from "./hooks.js";', '', false],
		['let list = [];', '{#each list as item}<input bind:value={item} />{/each}', true],
		['const list = [];', '{#each list as item}<input bind:value={item.a} />{/each}', true],
		['', '{#await y then item}<input bind:value={item.a} />{/await}', false],
		['', '{#snippet row(item)}<input bind:value={item.a} />{/snippet}', false],
		['let timer; function later() { timer = 1; }', '<b onclick={later}></b>', false],
		['let n = 0; for await (const x of y) n += x;', '{n}', false],
		['let n = 0; async function add() { for await (const x of y) n += x; }', '{n}', true],
		['', '{$$restProps.a}', true],
		['', '<svelte:options runes={false} />', true]
	])('<script>%s</script>%s: %s', (script, markup, isLegacy) => {
		expect(!!ours(`<script>${script}</script>${markup}`)).toBe(isLegacy);
	});
});
