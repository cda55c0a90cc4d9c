// svelte-package 3 needs a newer Node, and has subpath imports in place of `$lib`.
import { rmSync } from 'node:fs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import {
	createConsumer,
	expectClientBuild,
	expectServerRender,
	expectTypes
} from '../library/support/consumer.js';
import { fixture, installLibrary, MANIFEST } from '../library/support/library.js';
import { installPacked, run } from '../support/pack.js';
import { tsconfig, TypedProject } from '../types/support/project.js';

let library;

beforeAll(async () => {
	const installed = await installPacked(
		{
			node: '24',
			svelte: '5',
			vite: '8',
			typescript: '6',
			'@sveltejs/package': '3',
			'@sveltejs/vite-plugin-svelte': '7'
		},
		{ ...MANIFEST, imports: { '#lib/*': './src/lib/*' } }
	);
	library = new TypedProject(installed.root).copy(fixture('library'));
	for (const [name, text] of Object.entries(library.snapshot('src'))) {
		library.write({ [`src/${name}`]: text.replaceAll('$lib/', '#lib/') });
	}
	library.write({
		'tsconfig.json': tsconfig(),
		'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
			import { svelteOriginPreprocess } from 'svelte-origin/preprocess';
			export default { plugins: [svelte({ preprocess: svelteOriginPreprocess() })] };`
	});
	await installed.run('svelte-package');
	expect((await installed.run('svelte-origin')).stderr).toBe('');
});
afterAll(() => library?.remove());

test('svelte-origin-package writes the same with svelte-package 3', async () => {
	const { stderr } = await run(library.root, 'svelte-origin-package', '-o', 'dist/again');
	const again = library.snapshot('dist/again');
	rmSync(library.path('dist/again'), { recursive: true });
	expect(stderr).toBe('');
	expect(again).toEqual(library.snapshot('dist'));
});

test.each(['plain', 'origin'])('svelte-package 3 serves the %s consumer', async (kind) => {
	const consumer = createConsumer(kind);
	onTestFinished(() => consumer.remove());
	await installLibrary(library, consumer);
	expectServerRender(consumer, kind);
	await expectClientBuild(consumer, kind);
	expectTypes(consumer, kind);
});
