import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { postProcess } from 'svelte-origin/post-process';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { TypedProject } from '../types/support/project.js';

const RUNTIME = '__svelte-origin-runtime.js';
const FILES = {
	'package.json': '{ "type": "module" }',
	'dist/box.svelte.js':
		'export const Box = $origin({ props: $origin.props({ n: $bindable(1) }) });',
	'dist/#a b/[ü]/Frame.svelte':
		"\uFEFF<script>\r\nimport { Box } from '../../box.svelte.js';\r\nconst box = $origin.component(Box);\r\n</script>\r\n"
};

let project;
let warn;
const run = (options) => postProcess({ dir: project.path('dist'), ...options });
const warnings = () => warn.mock.calls.join('\n');

beforeEach(() => {
	project = new TypedProject().write(FILES);
	warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => {
	project.remove();
	vi.restoreAllMocks();
});

test('expands macros, and points them at the runtime from any depth', async () => {
	const before = project.snapshot('dist');
	const planned = await run({ dryRun: true });
	expect(project.snapshot('dist')).toEqual(before);

	const files = [RUNTIME, '#a b/[ü]/Frame.svelte', 'box.svelte.js'];
	const paths = files.map((name) => project.path(`dist/${name}`));
	expect(await run()).toEqual({ filesProcessed: 3, files: paths, errors: [] });
	expect(planned.files).toEqual(paths);
	expect(project.read(`dist/${files[1]}`)).toContain(`../../${RUNTIME}`);
	expect(project.read(`dist/${files[1]}`)).toMatch(/^\uFEFF(.*\r\n){4}$/);
	expect(project.read(`dist/${files[2]}`)).toContain(`./${RUNTIME}`);
	expect(await run()).toEqual({ filesProcessed: 0, files: [], errors: [] });
	expect(warnings()).toBe('');
});

test('can keep the runtime as a dependency', async () => {
	await run({ inlineDependencies: false });
	expect(project.read('dist/box.svelte.js')).toContain('svelte-origin/runtime');
	expect(existsSync(project.path(`dist/${RUNTIME}`))).toBe(false);
});

test('changes real imports only, and leaves other files byte for byte', async () => {
	const others = {
		'text.js': `// import 'svelte-origin/runtime'\nexport const s = "from 'svelte-origin/runtime' $origin({})";`,
		'latin.js': Buffer.from('// é', 'latin1'),
		'Store.svelte': '<script>import { origin } from "./s.js";</script>{$origin}',
		'notes.md': '$origin({})',
		'plain.d.ts': '/** Not $origin.Props<T> */\r\nexport type A = "svelte-origin";'
	};
	project.write({
		...Object.fromEntries(Object.entries(others).map(([name, text]) => [`dist/${name}`, text])),
		'dist/a/uses.js': `export * from "svelte-origin/runtime"; import('svelte-origin/runtime');`,
		'dist/a/uses.d.ts': `/// <reference types="svelte-origin/globals" />\nimport 'svelte-origin/globals';`,
		'dist/Typed.svelte': `<script lang="ts">import { type A, type B } from 'svelte-origin';</script>`
	});
	const before = project.snapshot('dist');
	expect((await run()).errors).toEqual([]);

	const after = project.snapshot('dist');
	for (const name in others) expect(after[name]).toBe(before[name]);
	expect(after['a/uses.js']).toBe(`export * from "../${RUNTIME}"; import('../${RUNTIME}');`);
	expect(after['a/uses.d.ts']).toBe('\nexport {};');
	expect(after['Typed.svelte']).toContain(`import type { A, B } from './__svelte-origin-types.js'`);
});

test('an error in any file is reported with the others, and nothing is written', async () => {
	project.write({
		'dist/spread.svelte.js': '\nexport const A = $origin({ ...other });',
		'dist/latin.svelte.js': Buffer.from('$origin({}); // é', 'latin1'),
		'dist/plain.js': 'export const A = $origin({});'
	});
	const before = project.snapshot('dist');
	expect(await run()).toEqual({
		filesProcessed: 0,
		files: [],
		errors: [
			expect.stringMatching(/latin\.svelte\.js.*UTF-8/),
			expect.stringMatching(/plain\.js has macros.*\.svelte\.ts/),
			expect.stringMatching(/spread\.svelte\.js:2:\d+/)
		]
	});
	expect(project.snapshot('dist')).toEqual(before);
	expect(project.cli().status).toBe(1);
});

test('with no sources, a component is typed from its macros, or gets a warning', async () => {
	const declaration = 'dist/#a b/[ü]/Frame.svelte.d.ts';
	project.link('svelte').write({ [declaration]: 'export {};' });
	expect((await run({ inlineDependencies: false })).errors).toEqual([]);
	expect(project.read(declaration)).toMatch(/typeof Box[^]*"n"/);
	expect(warnings()).toBe('');

	await run();
	expect(warnings()).toMatch(/^[^\n]*The source of .*Frame\.svelte was not found.*--input\.$/);
});

test('a component that only shows an import of the runtime is not taken for a compiled one', async () => {
	const shown = `import { x } from 'svelte-origin/runtime';`;
	project.write({
		'dist/Sample.svelte': `<script>// ${shown}\n</script><pre>${shown.replace(/[{}]/g, '')}</pre>`,
		'dist/Sample.svelte.d.ts': 'export {};'
	});
	expect((await run()).errors).toEqual([]);
	expect(warnings()).toBe('');
});

test('does not follow links out of the folder', async () => {
	project.write({ 'outside/a.svelte.js': FILES['dist/box.svelte.js'], 'outside/b.js': 'mine' });
	mkdirSync(project.path('dist/links'));
	symlinkSync(project.path('outside'), project.path('dist/links/folder'), 'junction');
	symlinkSync(project.path('outside/a.svelte.js'), project.path('dist/links/a.svelte.js'));
	symlinkSync(project.path('outside/b.js'), project.path(`dist/${RUNTIME}`));
	const before = project.snapshot('outside');
	expect((await run()).errors).toEqual([]);
	expect(project.snapshot('outside')).toEqual(before);
});

test.each([
	[['dist'], false],
	[['./dist/', '!dist/**/*.test.*'], false],
	[['dist/*'], false],
	[['/dist/**/*.{js,svelte}'], false],
	[['dist/**/*.svelte', 'dist/**/*.svelte.js'], true],
	[['dist', '!dist/__*'], true],
	[['dist', '!__*'], true]
])('with %j as the files list, warns: %s', async (files, warns) => {
	project.write({ 'package.json': `\uFEFF${JSON.stringify({ files })}` });
	await run();
	const warning = `svelte-origin: warning: The "files" list in package.json leaves out dist/${RUNTIME}.`;
	expect(warnings()).toBe(warns ? warning : '');
});

test.each(['.', 'src', 'src/lib'])('refuses to rewrite the sources in %s', async (name) => {
	project.write({ 'src/lib/box.svelte.js': FILES['dist/box.svelte.js'] });
	const before = project.snapshot('.');
	expect((await run({ dir: project.path(name) })).errors.join()).toContain('holds sources');
	expect(project.snapshot('.')).toEqual(before);
});

test('a missing folder is an error, not an exception', async () => {
	expect((await postProcess({ dir: 'nowhere' })).errors).toEqual([
		'The folder "nowhere" does not exist.'
	]);
});
