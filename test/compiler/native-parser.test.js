// Rolldown's parser stands in for acorn, and must change no output, warning or error.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { parseAst } from 'rolldown/parseAst';
import { afterAll, describe, expect, test } from 'vitest';
import { OriginError } from '../../src/compiler/diagnostic.ts';
import { parseNatively } from '../../src/compiler/parse/native.ts';
import { createResolver } from '../../src/files/resolver.ts';
import { Transformer } from '../../src/transform/transformer.ts';
import { loadSamples, writeSamples } from '../support/conformance.js';
import { scratch } from '../support/scratch.js';

const project = scratch();
afterAll(project.remove);
const resolve = createResolver({ root: project.root });

async function outcome(name, source, parser) {
	const filename = join(project.root, name);
	const request = { filename, isComponent: name.endsWith('.svelte'), resolve, parser };
	try {
		const result = await new Transformer().transform(source, request);
		return result && { ...result, map: result.map.mappings };
	} catch (error) {
		if (!(error instanceof OriginError)) throw error;
		return { error: error.code, message: error.message };
	}
}

async function expectTheSame(name, source) {
	const byAcorn = await outcome(name, source);
	expect(await outcome(name, source, parseAst), name).toEqual(byAcorn);
	return byAcorn;
}

const samples = await loadSamples({ async: true });
const files = samples.flatMap(({ id, files }) =>
	Object.entries(files)
		.filter(([name]) => /\.svelte(\.[jt]s)?$/.test(name))
		.map(([name, content]) => [`${id}/${name}`, String(content)])
);

test('every sample compiles to the same', async () => {
	writeSamples(project.root, samples);
	let compiled = 0;
	for (const [name, source] of files) if ((await expectTheSame(name, source))?.code) compiled++;
	expect(compiled).toBeGreaterThan(300);
});

test('most modules need no second parse', () => {
	const modules = files.filter(([name]) => !name.endsWith('.svelte'));
	const parsed = modules.filter(([, source]) => parseNatively(source, true, parseAst));
	expect(parsed.length / modules.length).toBeGreaterThan(0.9);
});

const inMethod = (code) =>
	`export const A = $origin({ props: $origin.props({ a: 0, b: 0 }), m(x: any) { ${code} } });`;
const inClass = (code) =>
	`export abstract class A { ${code}\n props = $origin.props({ a: 0, b: $bindable(0) }); }`;

test.each([
	inMethod('(this.props.a) = 1; (this.props.b as any) += 1;'),
	inMethod('(this.props.a)++;'),
	inMethod('--(this.props.a);'),
	inMethod('[(this.props.a)] = x; ({ b: (this.props.b) = 1 } = x);'),
	inMethod('for ((this.props.a) of x);'),
	inMethod('switch (x) { case this.props.a++: this.props.b++; }'),
	inMethod('outer: for (;;) { this.props.a = `${this.props.b}é${x!?.y!.z}`; break outer; }'),
	inMethod('enum E { One = $origin.create(A).props.a }'),
	inMethod('return import(this.props.a, { with: { type: this.props.b } });'),
	`\uFEFF/* é 😀 */\r\n${inMethod('return "😀" + this.props.a + /😀/u.source + 1n;')}`,
	`#!/usr/bin/env node\n${inMethod('')}`,
	'export const A = $origin({ m<T>(x: T) { return x; }, async n<T>() {} });',
	'namespace N.M { export const A = $origin({}); }',
	inClass('abstract first: number; abstract m(): void;'),
	inClass('accessor first = this.props.a;'),
	inClass('@tracked first = this.props.a;'),
	inClass('m(): void; m(x?: number) { return this.props.a; }'),
	inClass('constructor(private first = $origin.create(B)) {}')
])('syntax that the two may read differently: %s', async (source) => {
	expect((await expectTheSame('a.svelte.ts', source)).code).toBeTypeOf('string');
});

test.each([
	['a.svelte.js', 'const A = $origin({ a: });'],
	['a.svelte.js', 'const A = $origin({}); const A = 1;'],
	['a.svelte.js', 'const A: B = $origin({});'],
	['a.svelte.js', 'const A = $origin({ m: () => <p /> });'],
	['a.svelte.ts', 'const A = $origin({ m() { break; } });'],
	['a.svelte.ts', 'const A = $origin({}); return;'],
	['A.svelte', '<script>const A = $origin({ m() { this.#a; } });</script>']
])('acorn words the error in %s: %s', async (name, source) => {
	expect((await expectTheSame(name, source)).error).toBe('syntax_error');
});

describe('in a build', () => {
	// A process of its own, since an overflow in the parser would end it.
	function build(source) {
		project.write({
			'main.svelte.js': source,
			'build.js': `
				import { rolldown } from 'rolldown';
				import { svelteOrigin } from 'svelte-origin/plugin';
				const parsed = [];
				const spy = {
					name: 'spy',
					buildStart() {
						let owner = this;
						while (!Object.hasOwn(owner, 'parse')) owner = Object.getPrototypeOf(owner);
						const { parse } = owner;
						owner.parse = (code, options) => (parsed.push(code), parse(code, options));
					}
				};
				const build = async (plugin) => {
					const options = { input: 'main.svelte.js', external: /^svelte/, plugins: [spy, plugin] };
					await (await rolldown(options)).generate();
				};
				const plugins = [svelteOrigin(), svelteOrigin()];
				try {
					await build(plugins[0]);
					const first = new Set(parsed.splice(0)).size;
					await build(plugins[1]);
					console.log(JSON.stringify({ first, second: parsed.length }));
				} catch (error) {
					console.log(JSON.stringify(error.message));
				}`
		});
		return JSON.parse(execFileSync(process.execPath, ['build.js'], { cwd: project.root }));
	}

	test('Rolldown parses a file, and a second plugin in the process does not ask again', () => {
		expect(build('export const A = $origin({});')).toEqual({ first: 1, second: 0 });
	});

	test('deep nesting gets an error', () => {
		const nested = '(a='.repeat(5000) + 1 + ')'.repeat(5000);
		expect(build(`$origin.create(A, { a: ${nested} });`)).toMatch(/nesting_too_deep/);
	});
});
