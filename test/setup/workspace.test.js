// An app whose components come from other packages of its workspace, as source.
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { preprocess } from 'svelte/compiler';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { component, origin } from '../declarations/support.js';
import { PREPROCESSED, TypedProject } from '../types/support/project.js';
import { createApp, PLAIN_TYPES, VITE_APP } from './support.js';
import { eventually, loadAsTool, viteConfig } from './vite.js';

const manifest = (name, more) => JSON.stringify({ name, type: 'module', ...more });

const UI = {
	'ui/package.json': manifest('@acme/ui', {
		exports: { '.': './src/lib/index.ts', './package.json': './package.json' },
		dependencies: { '@acme/base': '*' }
	}),
	'ui/src/lib/index.ts': `export { default as Frame } from './Frame.svelte';
		export { default as Gauge } from './Gauge.svelte';
		export { default as Close } from './Close.svelte';
		export { Plain } from '@acme/base';`,
	'ui/src/lib/Frame.svelte': component('@acme/base/box.svelte.js'),
	'ui/src/lib/Close.svelte': component('@acme/base/box.svelte.js').replace('component', 'inject'),
	'ui/src/lib/Gauge.svelte': `<script lang="ts">
		import { scale } from 'scales';
		import { unit } from 'units';
		const gauge = $origin.component($origin({ props: $origin.props({ scale, unit }) }));
	</script>`,
	// Only that package can import these two, whose types are not beside their code.
	'ui/node_modules/units/package.json': manifest('units', {
		exports: { types: './types/main.d.ts', default: './main.js' }
	}),
	'ui/node_modules/units/main.js': "export const unit = 'px';",
	'ui/node_modules/units/types/main.d.ts': "export const unit: 'px' | 'em';",
	'ui/node_modules/scales/package.json': manifest('scales', { types: './all.d.ts' }),
	'ui/node_modules/scales/all.d.ts': "declare module 'scales' { const scale: 1 | 10; }",
	'ui/src/routes/Demo.svelte': component('./broken.svelte.js'),
	'ui/src/routes/broken.svelte.ts': `import '$app/state';\n${origin()}`,
	'base/package.json': manifest('@acme/base', {
		exports: { '.': './index.ts', './box.svelte.js': './box.svelte.ts' }
	}),
	'base/index.ts': "export { default as Plain } from './Plain.svelte';",
	'base/box.svelte.ts': origin('size: $bindable(1)'),
	'base/Plain.svelte': component()
};

const CONFIGS = { 'ui/svelte.config.js': PREPROCESSED, 'base/svelte.config.js': PREPROCESSED };

/** npm links every package at the top; pnpm links each where it is depended on. */
const LINKS = {
	npm: { 'node_modules/@acme/ui': 'ui', 'node_modules/@acme/base': 'base' },
	pnpm: { 'web/node_modules/@acme/ui': 'ui', 'ui/node_modules/@acme/base': 'base' }
};

function createWorkspace(files, links = LINKS.pnpm) {
	const workspace = createApp({ ...UI, ...files });
	for (const [link, target] of Object.entries(links)) {
		mkdirSync(dirname(workspace.path(link)), { recursive: true });
		symlinkSync(workspace.path(target), workspace.path(link), 'junction');
	}
	const app = new TypedProject(workspace.path('web')).write({
		...VITE_APP,
		'package.json': manifest('web', { dependencies: { '@acme/ui': '*' } }),
		'src/Parent.svelte': `<script lang="ts">
			import { Frame, Gauge, Plain } from '@acme/ui';
			let size = $state(1);
		</script>
		<Frame bind:size />
		<Frame size="" /><!-- ERR -->
		<Gauge unit="em" scale={10} />
		<Gauge scale={2} /><!-- ERR -->
		<Gauge unit="cm" /><!-- ERR -->
		<Plain bind:size />
		<Plain size="" /><!-- ERR -->`
	});
	return { workspace, app };
}

test.each(['npm', 'pnpm'])('with the links of %s, the app needs no step', (manager) => {
	expect(createWorkspace(CONFIGS, LINKS[manager]).app.wrongVerdicts()).toEqual([]);
});

test('svelte-check names a package that needs a config, once, and gives the lines', () => {
	const { workspace, app } = createWorkspace({ 'base/svelte.config.js': PREPROCESSED });
	const { status, stderr } = app.svelteCheck();
	expect(status).toBe(1);
	expect(stderr.match(/\S+ needs a config/g)).toEqual(['@acme/ui needs a config']);

	const [, file, lines] = /put this in (.*):\n((?: {2}.*\n)+)/.exec(stderr);
	app.write({ [file]: lines });
	expect(workspace.read('ui/svelte.config.js')).toBe(lines);
	expect(app.wrongVerdicts()).toEqual([]);
});

test.each([
	[
		'lacks the preprocessor',
		true,
		{ 'ui/svelte.config.js': 'export default {}; // svelte-origin' }
	],
	['has the plugin', false, { 'ui/vite.config.js': VITE_APP['vite.config.js'] }],
	['is at the top', false, { 'svelte.config.js': PREPROCESSED }],
	[
		'is shared',
		false,
		{ 'ui/svelte.config.js': "export { default } from '../shared.js';", 'shared.js': PREPROCESSED }
	]
])('advice for a config that %s: %s', (_, advises, files) => {
	const { app } = createWorkspace({ 'base/svelte.config.js': PREPROCESSED, ...files });
	const { status, stderr } = app.cli('sync');
	expect(status).toBe(0);
	expect(stderr).toEqual(advises ? expect.stringContaining('@acme/ui needs a config') : '');
});

test('a package that is built is left to its declarations', () => {
	const exports = { types: './dist/index.d.ts', svelte: './src/lib/index.ts' };
	const { app } = createWorkspace({ 'ui/package.json': manifest('@acme/ui', { exports }) });
	expect(app.cli('sync')).toMatchObject({ status: 0, stderr: '' });
	expect(app.read(PLAIN_TYPES)).not.toContain('Frame.svelte');
});

test.each([
	{ compilerOptions: { paths: { '$base/*': ['../base/*'], '$all/*': ['../*'] } } },
	{ compilerOptions: { baseUrl: '..', paths: { $base: ['base/index.ts'] } } },
	{ include: ['src', '../base/**/*.svelte'] }
])('a folder that the tsconfig names is searched too: %j', async (settings) => {
	const { app } = createWorkspace(CONFIGS, {});
	await loadAsTool(
		app.write({ 'tsconfig.json': JSON.stringify({ files: [PLAIN_TYPES], ...settings }) })
	);
	expect(app.read(PLAIN_TYPES)).toContain('Plain.svelte');
	expect(app.read(PLAIN_TYPES)).not.toContain('Frame.svelte');
});

const FOLLOWERS = {
	async 'an editor'(app) {
		const { preprocessors } = await loadAsTool(app);
		await preprocess('', preprocessors, { filename: app.path('src/Parent.svelte') });
	},
	async 'the dev server'(app, workspace) {
		const server = await createServer({
			...viteConfig(app).config,
			optimizeDeps: { noDiscovery: true },
			server: { middlewareMode: true, ws: false }
		});
		onTestFinished(() => server.close());
		for (const folder of ['base', 'ui/src/lib', 'loose']) {
			await eventually(
				() => server.watcher.getWatched()[workspace.path(folder)]?.[0]
			).toBeDefined();
		}
	}
};

test.each(Object.keys(FOLLOWERS))('%s follows edits outside the app', async (follower) => {
	const { workspace, app } = createWorkspace({
		...CONFIGS,
		'loose/box.svelte.ts': origin(),
		'web/src/Near.svelte': component('../../loose/box.svelte.js')
	});
	await FOLLOWERS[follower](app, workspace);
	const types = () => eventually(() => app.read(PLAIN_TYPES));

	workspace.write({ 'base/box.svelte.ts': origin('width: $bindable(1)') });
	await types().toContain('"width"');
	workspace.write({ 'ui/src/lib/New.svelte': UI['ui/src/lib/Frame.svelte'] });
	await types().toContain('New.svelte');
	workspace.write({ 'loose/box.svelte.ts': origin('depth: $bindable(1)') });
	await types().toContain('"depth"');
});
