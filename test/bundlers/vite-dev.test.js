import {
	appendFileSync,
	mkdtempSync,
	readFileSync,
	realpathSync,
	rmSync,
	writeFileSync
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { run } from '../support/pack.js';
import { FIRST_TEXT } from './support/edits.js';
import { addPackage, PACKAGE_TEXT } from './support/packages.js';
import { createProject, fixture } from './support/project.js';
import {
	expectCleanStart,
	expectOnBothSides,
	expectServedEdits,
	serve
} from './support/serving.js';
import { PATIENCE } from './support/watching.js';

let project;

beforeEach(() => {
	project = createProject(fixture('base'), fixture('live'));
});
afterEach(() => project.remove());

test('brings edits to unchanged components, on the client and the server', () =>
	expectServedEdits(project));

test('does so beside the preprocessor, with no prebundled libraries', () => {
	project.write({
		'svelte.config.js': `import preprocess from 'svelte-origin/preprocess';
			export default { preprocess: preprocess(), vitePlugin: { prebundleSvelteLibraries: false } };`
	});
	return expectServedEdits(project);
});

test('compiles a component again only if an edit changes its props', async () => {
	project.edit(
		'vite.config.js',
		'svelte()',
		'svelte({ preprocess: { markup: ({ filename }) => console.log(`compiling ${filename}`) } })'
	);
	const dev = await serve(project);
	const compilations = () => dev.output().match(/^compiling .*Child\.svelte$/gm).length;
	await expectOnBothSides(dev, FIRST_TEXT);
	const before = compilations();

	// Not by `edit`, which empties the file for a moment.
	appendFileSync(project.path('src/lib/widget.svelte.ts'), 'export const more = 1;');
	await expect.poll(dev.payloads, PATIENCE).not.toEqual([]);
	await expectOnBothSides(dev, FIRST_TEXT);
	expect(compilations()).toBe(before);

	// The barrel comes to name another file with the same props, whose edits then count.
	project.write({ 'src/lib/twin.svelte.js': project.read('src/lib/plain.svelte.js') });
	project.edit('src/lib/index.ts', './plain.', './twin.');
	await expect.poll(dev.payloads, PATIENCE).not.toEqual([]);
	await expectOnBothSides(dev, FIRST_TEXT);
	project.edit('src/lib/twin.svelte.js', "'default'", "$bindable('default')");
	await expectOnBothSides(dev, FIRST_TEXT.replace('swapped=free', 'swapped=bound'));
});

test('reloads a page that started with an error, once that is mended', async () => {
	project.edit('src/lib/parent.svelte.ts', "'default'", '$bindable(,)');
	const dev = await serve(project);
	await expect(dev.client()).rejects.toThrow('500');
	await expect.poll(dev.payloads, PATIENCE).toContainEqual(
		expect.objectContaining({
			err: expect.objectContaining({
				loc: expect.objectContaining({ line: 2 }),
				frame: expect.stringContaining('$bindable(,)')
			})
		})
	);

	project.edit('src/lib/parent.svelte.ts', '$bindable(,)', "'default'");
	await expect.poll(dev.payloads, PATIENCE).toContainEqual({ type: 'full-reload' });
	await expectOnBothSides(dev, FIRST_TEXT);
});

test('reads an origin that is created after the barrel that names it', async () => {
	project.edit('src/lib/index.ts', './plain.', './later.');
	const dev = await serve(project);
	await expect(dev.client()).rejects.toThrow();

	project.write({ 'src/lib/later.svelte.js': project.read('src/lib/bindable.svelte.js') });
	await expect.poll(dev.client, PATIENCE).toBe(FIRST_TEXT.replace('swapped=free', 'swapped=bound'));
});

test('prebundles a dependency that holds macros', async () => {
	addPackage(project);
	await expectCleanStart(await serve(project), PACKAGE_TEXT);
	const { optimized } = JSON.parse(project.read('node_modules/.vite/deps/_metadata.json'));
	expect(optimized).toHaveProperty(['origin-ui']);
});

test('follows edits in a linked workspace that does not depend on svelte-origin', async () => {
	const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'origin-workspace-')));
	onTestFinished(() => rmSync(workspace, { recursive: true }));
	addPackage(project, { linkedFrom: workspace });
	const dev = await serve(project);
	await expectCleanStart(dev, PACKAGE_TEXT);

	const file = join(workspace, 'field.svelte.js');
	writeFileSync(file, readFileSync(file, 'utf8').replace("$bindable('')", "''"));
	await expectOnBothSides(dev, 'own free packaged free');
});

test('runs under vitest, in Node and in jsdom', async () => {
	addPackage(project);
	project.copy(fixture('vitest'), '.');
	const { stdout } = await run(project.root, 'vitest', 'run');
	expect(stdout).toMatch(/Tests +4 passed/);
});
