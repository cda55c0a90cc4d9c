import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { compile } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { transformScript } from '../../src/index.ts';
import { loadSamples } from '../support/conformance.js';

const sources = (await loadSamples())
	.filter((sample) => !sample.error)
	.flatMap(({ id, files }) =>
		Object.entries(files).map(([name, content]) => [`${id}/${name}`, content.toString()])
	)
	.filter(([name, source]) => name.includes('.svelte') && source.includes('$origin'));

describe('on every sample', () => {
	test('each line stays on its line, and maps to it', () => {
		expect(sources.length).toBeGreaterThan(200);
		let traced = 0;
		for (const [filename, source] of sources) {
			const { code, map, changed } = transformScript(source, { filename });
			expect(code.split('\n').length, filename).toBe(source.split('\n').length);
			if (!changed) continue;
			const trace = new TraceMap(map);
			code.split('\n').forEach((text, index) => {
				const column = text.indexOf('log.push(');
				if (column < 0) return;
				traced++;
				const found = originalPositionFor(trace, { line: index + 1, column });
				expect(found, filename).toMatchObject({ source: filename, line: index + 1 });
				expect(source.split('\n')[index].slice(found.column), filename).toMatch(/^log\.push\(/);
			});
		}
		expect(traced).toBeGreaterThan(50);
	});

	test('no macro is left, so a second pass changes nothing', () => {
		for (const [filename, source] of sources) {
			const { code } = transformScript(source, { filename });
			expect(transformScript(code, { filename }), filename).toMatchObject({ code, changed: false });
			expect(code, filename).not.toContain('svelte/internal');
		}
	});
});

test.each([
	['a.svelte.ts', 'export const a = 1;'],
	['a.svelte.ts', 'not even code'],
	['a.svelte.ts', 'type P = $origin.Props<typeof A>; declare const $attrs: typeof $origin;'],
	['a.svelte.js', 'const f = ($origin) => $origin.create(1); $origin: for (;;) break $origin;'],
	['A.svelte', '<script>export let origin;</script>{$origin.host} {$origin.toString()}'],
	['A.svelte', '<template lang="pug">\np $origin({)\n</template>'],
	['A.svelte', '<p>$origin(</p><style lang="scss">$origin: 1; a { b: $origin }</style>']
])('%s is untouched: %s', (filename, source) => {
	expect(transformScript(source, { filename })).toMatchObject({ code: source, changed: false });
});

test('a shebang stays first', () => {
	const { code } = transformScript('#!/usr/bin/env node\n$origin({}) // last');
	expect(code).toMatch(/^#!\/usr\/bin\/env node\nimport /);
});

test('a custom element gets no warning for the rest element', () => {
	const source = `<svelte:options customElement="a-b" />
		<script>const a = $origin.component($origin({}));</script><p {...a.$attachments}></p>`;
	const { code } = transformScript(source, { filename: 'A.svelte' });
	expect(compile(code, { customElement: true }).warnings).toEqual([]);
});

describe('an imported origin', () => {
	const script = `import { List as L } from './list.svelte';\nconst list = $origin.component(L<1>());`;
	const component = `<script lang="ts">${script}</script>`;
	const asked = [];
	const resolve = async (...args) => {
		asked.push(args);
		return { attrs: [{ key: 'value', bindable: true }, { key: 'label' }] };
	};

	test('is unknown without a resolver, and the result is not a promise', () => {
		const { warnings } = transformScript(component, { filename: 'A.svelte' });
		expect(warnings).toMatchObject([{ code: 'unknown_shape', line: 2 }]);
	});

	test.each([
		['a component', component, { resolve }],
		['the content of its script', script, { resolve }],
		['a resolver that is a function', component, resolve]
	])('has the props that the resolver gives, for %s', async (_, source, schemaResolver) => {
		const { code, warnings } = await transformScript(source, { isComponent: true, schemaResolver });
		const whole = code.startsWith('<') ? code : `<script lang="ts">${code}</script>`;
		expect(asked.splice(0)).toEqual([['./list.svelte', 'List']]);
		expect(warnings).toEqual([]);
		expect(compile(whole, { generate: 'server' }).js.code).toMatch(
			/bind_props\(\$\$props, { value:/
		);
	});

	test('with a resolver, misuse rejects', async () => {
		const result = transformScript('$origin()', { schemaResolver: resolve });
		await expect(result).rejects.toMatchObject({ code: 'invalid_arguments' });
	});
});

describe('the holder of an instance that is named like a rune', () => {
	const compiled = (script, markup) => {
		const source = `<script>
			import { Counter } from './counter.svelte.js';
			const state = $origin.inject(Counter);
			${script}
		</script>${markup}`;
		return compile(transformScript(source, { filename: 'A.svelte' }).code, {});
	};

	test.each([
		['a comment', '// Not a $state.', ''],
		['a string', `console.log('$state');`, ''],
		['a longer name', 'const my$state = 1;', '{my$state}'],
		['text in the markup', '', '<code>$state</code>'],
		['a comment in the markup', '', '<!-- {$state(0)} -->']
	])('leaves the mode alone if the rune is only in %s', (_, script, markup) => {
		expect(compiled(script, markup).metadata.runes).toBe(false);
	});

	test.each([
		['the script', 'let count = $state(0);', '<p onfocus={() => count++}>{count}</p>'],
		['the markup', '', '<p onfocus={() => console.log($state.snapshot(state))}></p>']
	])('does not make a store of the rune in %s', (_, script, markup) => {
		const { metadata, js } = compiled(script, markup);
		expect(metadata.runes).toBe(true);
		expect(js.code).not.toContain('store_get');
	});
});
