// Each macro in each place where Svelte takes an expression, with and without each script. The
// result is a located error of ours, or a component that Svelte compiles.
import { compile } from 'svelte/compiler';
import { expect, test } from 'vitest';
import { OriginError, transformScript } from '../../src/index.ts';

/** `¤` is the expression. */
const IN_MARKUP = [
	'{¤}',
	'{@html ¤}',
	'{@render s(¤)}',
	'{@render (¤)?.()}',
	'{const c = ¤}',
	'{let { c = ¤ } = y}',
	'{#if ¤}{:else if ¤}{@const c = ¤}{/if}',
	'{#each ¤ as { c = ¤ } (¤)}{¤}{:else}{¤}{/each}',
	'{#each y as c (c)}<p animate:f={¤}></p>{/each}',
	'{#await ¤}{¤}{:then { c = ¤ }}{¤}{:catch { [¤]: c }}{¤}{/await}',
	'{#key ¤}{/key}',
	'{#snippet s(c = ¤)}{¤}{/snippet}',
	'{await ¤}',
	'<p title={¤} lang="a{¤}" {...¤} class:c={¤} style:color={¤} style:top="{¤}px"></p>',
	'<p use:f={¤} in:f={¤} out:f={¤} {@attach ¤}></p><p transition:f={¤}></p>',
	'<p onclick={¤} onfocus={() => ¤} onblur={function () { const { c } = ¤; }}></p>',
	'<p on:click={¤}></p>',
	'<input bind:value={() => ¤, (c) => ¤} bind:this={y[¤]} />',
	'<textarea>{¤}</textarea><select value={¤}><option>{¤}</option></select>',
	'<C a={¤} {...¤} --c={¤} bind:b={y[¤]} let:c>{¤}<p slot="a" let:d>{¤}</p></C>',
	'<slot a={¤}>{¤}</slot>',
	'<svelte:element this={¤} title={¤} /><svelte:component this={¤} />',
	'<svelte:window onresize={¤} /><svelte:document {@attach ¤} /><svelte:body use:f={¤} />',
	'<svelte:head><title>{¤}</title></svelte:head>',
	'<svelte:boundary onerror={¤}>{¤}{#snippet failed()}{¤}{/snippet}</svelte:boundary>'
];

const IN_SCRIPT = [
	'¤;',
	'const c = ¤, { d, ...e } = ¤, [f] = ¤;',
	'let { c = ¤, [¤]: d } = y;',
	'export const c = ¤;',
	'let c = $state(¤), d = $derived(¤); $effect(() => { ¤; });',
	'let { c = ¤ } = $props();',
	'export let c = ¤;',
	'$: c = ¤;',
	'const c = await ¤;',
	'function c(d = ¤) { $inspect.trace(); return ¤; }',
	'class C extends (¤) { [¤] = ¤; static c = ¤; static { ¤; } }',
	'for (const c of ¤) if (¤) new (¤)(`${¤}`, ...¤);',
	'$origin({ props: $origin.props({ a: ¤ }), b: ¤, [¤]: 1, c: $derived(¤) }, () => ¤);',
	'$origin({ c() { $inspect.trace(); return { d() { return ¤; } }; } });',
	'$origin.create(F, { a: ¤, ...¤, [¤]: 1 });'
];

const MACROS = [
	'$origin({ id: $props.id() })',
	'$origin.props({ a: $bindable(1) })',
	'$origin.component(F)',
	'$origin.for(F)',
	'$origin.create(F, { a: y.f(), b: $origin.bind(y.b) })',
	'$origin.bind(y.b)',
	'$origin.destroy($origin.provide($origin.inject(F, null)))',
	'$origin.required()',
	'$origin.merge(y, $origin.create(F).props)'
];

const ORIGIN =
	'const F = $origin({ props: $origin.props({ a: 1, b: $bindable() }), id: $props.id() });';
const moduleScript = (code = '') => `<script module>${ORIGIN} ${code}</script>`;
const instanceScript = (code = '') => `<script>${code}</script>`;

const aroundMarkup = (markup) => [
	markup,
	moduleScript() + markup,
	instanceScript(ORIGIN) + markup,
	moduleScript() + instanceScript('export let legacy;') + markup
];

const aroundScript = (code) => [
	moduleScript(code),
	moduleScript(code) + instanceScript(),
	instanceScript(`${ORIGIN} ${code}`),
	moduleScript() + instanceScript(code)
];

const filename = 'App.svelte';

/** The codes of Svelte's error, or else of its warnings. */
function check(source) {
	try {
		const options = { filename, generate: false, experimental: { async: true } };
		return { warnings: compile(source, options).warnings.map(({ code }) => code) };
	} catch (error) {
		return { error: error.code ?? error.message };
	}
}

const svelteError = (source) => check(source).error;
const problemsOf = (source) => Object.values(check(source)).flat();

/** The same program with plain functions for the macros, and a rune for those that set the mode. */
const withoutMacros = (source) =>
	source
		.replace(/\$origin\.(component|for)/g, '$state.snapshot')
		.replace(/\$(origin|props\.id|bindable)/g, 'plain');

test.each([
	...IN_MARKUP.map((place) => [place, aroundMarkup]),
	...IN_SCRIPT.map((place) => [place, aroundScript])
])('%s', (place, around) => {
	let compiled = 0;
	for (const source of MACROS.flatMap((macro) => around(place.replaceAll('¤', () => macro)))) {
		let code;
		try {
			({ code } = transformScript(source, { filename }));
		} catch (error) {
			expect(error, source).toBeInstanceOf(OriginError);
			expect(error.line, source).toBe(1);
			continue;
		}
		expect(code, source).not.toContain('$origin');
		const error = svelteError(code);
		if (error) expect(svelteError(withoutMacros(source)), `${source}\n${code}`).toBe(error);
		else compiled++;
	}
	expect(compiled).toBeGreaterThan(0);
});

/** Scripts, each with expressions that hold no macro and that the compiler rewrites even so. */
const REWRITTEN = [
	[
		'let { a } = $props(); const it = $origin.component(F), { id } = it;',
		['it.props.b.c = {}', 'it.props.b = {}', 'a = {}', '{ id }']
	],
	['export const legacy = {}; $: legacy; const { id } = $origin.create(F);', ['{ id }']]
];

test.each(IN_MARKUP)('a rewritten use in %s gains no warning or error', (place) => {
	for (const [script, expressions] of REWRITTEN) {
		for (const expression of expressions) {
			const markup = place.replaceAll('¤', `(${expression})`);
			const source = moduleScript() + instanceScript(script) + markup;
			const { code } = transformScript(source, { filename });
			const byHand = problemsOf(withoutMacros(source));
			expect(
				problemsOf(code).filter((each) => !byHand.includes(each)),
				code
			).toEqual([]);
		}
	}
});
