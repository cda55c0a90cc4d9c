// Each input runs in a process with little memory, and the timeout turns a hang into a failure.
import { execFileSync } from 'node:child_process';
import { afterAll, expect, test } from 'vitest';
import { scratch } from '../support/scratch.js';

const project = scratch({
	'run.js': `
		import fs from 'node:fs';
		import { resolve } from 'node:path';
		import { svelteOriginPreprocess } from 'svelte-origin/preprocess';
		const filename = resolve('App.svelte');
		const content = fs.readFileSync(filename, 'utf8');
		try {
			await svelteOriginPreprocess().markup({ content, filename });
			console.log('compiled');
		} catch (error) {
			console.log(error.code ?? error.stack);
		}`
});
afterAll(project.remove);

const range = (length) => Array.from({ length }, (_, i) => i);
const app = (code, markup = '') => ({
	'App.svelte': `<script lang="ts">$origin.create(A); ${code}</script>${markup}`
});
const nest = (open, close, depth, inner = '1') => open.repeat(depth) + inner + close.repeat(depth);
const chain = (length, link) => ({
	...app(`import { A } from './m${length}.js'; $origin.component(A);`),
	'm0.js': 'export const A = $origin({});',
	...Object.fromEntries(range(length).map((i) => [`m${i + 1}.js`, link(`'./m${i}.js'`)]))
});
const family = (size, parents) =>
	app(`const O0 = $origin({}); ${range(size)
		.map((i) => `const O${i + 1} = ${parents(`O${i}`)};`)
		.join('\n')}
		$origin.component(O${size});`);

test.each([
	['a huge file', 'file_too_large', () => app(' '.repeat(10_000_001))],
	[
		'a large file',
		'compiled',
		() =>
			app(
				range(3000)
					.map((i) => `const O${i} = $origin({ n: $state(0) });`)
					.join('\n')
			)
	],
	['deep arrays', 'nesting_too_deep', () => app(nest('[', ']', 100_000))],
	['arrays just too deep', 'nesting_too_deep', () => app(nest('[', ']', 510))],
	[
		'arrays within the limit',
		'compiled',
		() => app(`$origin.create(A, { a: ${nest('[', ']', 480, 'b.c')} })`)
	],
	['a long sum', 'nesting_too_deep', () => app(`a${'+a'.repeat(100_000)}`)],
	[
		'deep markup',
		'nesting_too_deep',
		() => app('', nest('<i>', '</i>', 50_000, '{$origin.create(A)}'))
	],
	[
		'what TypeScript must read twice at each level',
		'nesting_too_deep',
		() => app(nest('a ? (b) : <T>(c = ', ')', 40))
	],
	[
		'many unclosed tags',
		'compiled',
		() => ({ 'App.svelte': `${'<a b="{\'</x>'.repeat(100_000)}<script> $origin` })
	],
	[
		'many braces before a mention',
		'compiled',
		() => ({ 'App.svelte': `${'{'.repeat(300_000)}$origin` })
	],
	['many re-exports', 'lookup_too_deep', () => chain(600, (from) => `export { A } from ${from};`)],
	['many stars', 'lookup_too_deep', () => chain(600, (from) => `export * from ${from};`)],
	[
		're-exports within the limit',
		'compiled',
		() => chain(400, (from) => `export { A } from ${from};`)
	],
	[
		'many generations',
		'lookup_too_deep',
		() => family(2000, (parent) => `$origin([${parent}], {})`)
	],
	[
		'diamonds on diamonds',
		'compiled',
		() => family(100, (parent) => `$origin([${parent}, ${parent}], {})`)
	],
	[
		'a wrapper that calls itself',
		'lookup_too_deep',
		() => app('const F = (n) => $origin([F(n), F(n)], {}); $origin.component(F(1));')
	],
	[
		'an origin that extends itself',
		'circular_inheritance',
		() => app('const B = $origin([B], {});')
	]
])('%s: %s', (_, outcome, files) => {
	project.write(files());
	const output = execFileSync(process.execPath, ['--max-old-space-size=256', 'run.js'], {
		cwd: project.root,
		encoding: 'utf8',
		timeout: 30_000
	});
	expect(output.trim()).toBe(outcome);
});
