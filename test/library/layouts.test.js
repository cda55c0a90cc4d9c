import { renameSync } from 'node:fs';
import { postProcess } from 'svelte-origin/post-process';
import { afterAll, afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { tsconfig, TypedProject } from '../types/support/project.js';
import { gaugeSettings, packageGauge } from './support/gauge.js';
import { installLibrary, MANIFEST } from './support/library.js';

const RUNTIME = '__svelte-origin-runtime.js';
const TYPES = '__svelte-origin-types.d.ts';
const STAGED = JSON.stringify({ ...MANIFEST, publishConfig: { directory: 'stage' } });

// svelte-package's output does not depend on its folders, maps apart, so one run serves all.
const packaged = packageGauge();
afterAll(() => packaged.remove());

let library;
let warn;
const warnings = () => warn.mock.calls.flat();
const run = (dir, options) => postProcess({ dir: library.path(dir), ...options });

beforeEach(() => {
	library = TypedProject.create();
	vi.spyOn(process, 'cwd').mockReturnValue(library.root);
	warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => {
	library.remove();
	vi.restoreAllMocks();
});

/** Lays the library out as `svelte-package -i input -o output` would leave it. */
function layOut(input, output, files) {
	library.copy(packaged.path('src/lib'), input).copy(packaged.path('dist'), output);
	library.write({ 'tsconfig.json': gaugeSettings(input), ...files });
}

function expectRepaired(output) {
	const declaration = library.read(`${output}/parts/Gauge.svelte.d.ts`);
	expect(declaration).toContain("from '../needle.svelte.js'");
	expect(declaration).toMatch(/"angle"[^]*<typeof Needle>/);
}

test.each(['stage', 'stage/dist'])(
	'a staged package is right for its consumers, given %s',
	async (dir) => {
		const manifest = JSON.stringify({ ...JSON.parse(STAGED), files: ['dist', RUNTIME] });
		layOut('src/lib', 'stage/dist', { 'package.json': manifest, 'stage/package.json': manifest });
		expect((await run(dir)).errors).toEqual([]);
		expect(await run(dir)).toMatchObject({ files: [], errors: [] });
		expect(warnings()).toEqual([]);

		const consumer = new TypedProject().link('svelte').write({
			'package.json': '{ "type": "module" }',
			'tsconfig.json': tsconfig({ types: [], skipLibCheck: false, lib: ['esnext', 'dom'] }),
			'src/use.ts': `import { Gauge, Needle } from '${MANIFEST.name}';
				import type { ComponentProps } from 'svelte';
				const props = (given: ComponentProps<typeof Gauge>) => given;
				props({ angle: Needle({ angle: 1 }).props.angle });
				// @ts-expect-error
				props({ angle: 'x' });
				// @ts-expect-error
				props({});`
		});
		onTestFinished(() => consumer.remove());
		await installLibrary(new TypedProject(library.path('stage')), consumer);
		expect(consumer.node('node_modules/typescript-7/bin/tsc').stdout).toBe('');

		const installed = consumer.snapshot(`node_modules/${MANIFEST.name}`);
		const [runtime, imported] = dir === 'stage' ? [RUNTIME, '../'] : [`dist/${RUNTIME}`, './'];
		expect(Object.keys(installed)).toContain(runtime);
		expect(installed['dist/needle.svelte.js']).toContain(`"${imported}${RUNTIME}"`);
	}
);

test.each([
	['whose files list has only the code', { 'stage/package.json': STAGED }],
	['with no package.json yet', { 'package.json': STAGED }],
	[
		'with another name, and scripts of its own',
		{
			'stage/package.json': JSON.stringify({ name: 'other', files: ['bin', 'dist'] }),
			'stage/bin/index.js': '',
			'scripts/index.js': ''
		}
	]
])('a staging folder %s has the copies beside the code', async (_, files) => {
	layOut('src/lib', 'stage/dist', files);
	expect((await run('stage')).errors).toEqual([]);
	expect(warnings()).toEqual([]);
	expect(Object.keys(library.snapshot('stage/dist'))).toEqual(
		expect.arrayContaining([RUNTIME, TYPES])
	);
	expectRepaired('stage/dist');
});

test("a staging folder's copy of the sources is passed over", async () => {
	layOut('src/lib', 'stage/dist', { 'package.json': STAGED, 'stage/package.json': STAGED });
	library.copy(library.path('src'), 'stage/src');
	expect((await run('stage/dist')).errors).toEqual([]);
	expectRepaired('stage/dist');
});

test.each([
	['ui', 'build/svelte', 'build/svelte'],
	['ui', 'build/svelte', 'build'],
	['packages/ui/source', 'lib', 'lib']
])('finds the sources in %s for %s, given %s, beside an earlier output', async (from, to, dir) => {
	layOut(from, to, { 'packages/ui/package.json': '{}' });
	library.copy(packaged.path('dist'), 'dist');
	expect((await run(dir)).errors).toEqual([]);
	expect(warnings()).toEqual([]);
	expectRepaired(to);
});

test('finds the sources in the current folder for an output outside the project', async () => {
	layOut('src/lib', 'dist');
	const outside = new TypedProject();
	onTestFinished(() => outside.remove());
	renameSync(library.path('dist'), outside.path('dist'));
	expect(library.cli(outside.path('dist'))).toMatchObject({ status: 0, stderr: '' });
	expect(outside.read('dist/parts/Gauge.svelte.d.ts')).toContain('typeof Needle');
});

test('sources that are not found get one warning, whose remedy works', async () => {
	layOut('.hidden', 'dist');
	const { stderr } = library.cli('--dry-run');
	expect(stderr.trim().split('\n')).toEqual([
		expect.stringMatching(/Gauge\.svelte, .*Scale\.svelte was not found.*--input/)
	]);
	expect(library.cli('-i', '.hidden', 'dist')).toMatchObject({ status: 0, stderr: '' });
	expectRepaired('dist');
});

test('in a workspace, the current package comes before the others', async () => {
	layOut('packages/ui/src', 'out/ui', { 'packages/ui/package.json': '{}' });
	library.write({ 'packages/other/package.json': '{}' });
	library.copy(packaged.path('src/lib'), 'packages/other/src');
	vi.spyOn(process, 'cwd').mockReturnValue(library.path('packages/ui'));
	await run('out/ui');
	expect(library.read('out/ui/parts/Gauge.svelte.d.ts.map')).toContain('packages/ui/src');
});

test("another package's files of the same names are not taken for the sources", async () => {
	layOut('packages/other/src', 'packages/ui/dist', {
		'packages/other/package.json': '{}',
		'packages/ui/package.json': '{}'
	});
	await run('packages/ui/dist');
	expect(warnings()).toEqual([expect.stringContaining('was not found')]);
});

test('an input that is wrong is an error, and nothing is written', async () => {
	layOut('ui', 'dist', { 'other/index.ts': '' });
	const before = library.snapshot('.');
	const errorOf = async (dir, input) => (await run(dir, { input: library.path(input) })).errors;
	expect(await errorOf('dist', 'other')).toEqual([expect.stringContaining('not have the sources')]);
	expect(await errorOf('dist', 'nowhere')).toEqual([expect.stringContaining('does not exist')]);
	expect(await errorOf('ui', 'ui')).toEqual([expect.stringContaining('holds sources')]);
	expect(library.snapshot('.')).toEqual(before);
});

test('a files list that leaves out the whole output gets one warning', async () => {
	layOut('src/lib', 'out', { 'package.json': JSON.stringify(MANIFEST) });
	await run('out');
	expect(warnings()).toEqual([expect.stringMatching(/leaves out out.__svelte.* and \d+ more\.$/)]);
});
