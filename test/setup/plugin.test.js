import { existsSync, linkSync, readdirSync, rmSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteOrigin } from 'svelte-origin/plugin';
import { svelteOriginPreprocess } from 'svelte-origin/preprocess';
import { preprocess } from 'svelte/compiler';
import { build, createServer, resolveConfig } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { component, origin } from '../declarations/support.js';
import { run } from '../support/pack.js';
import { createApp, KIT_TYPES, kitApp, PLAIN_TSCONFIG, PLAIN_TYPES, syncKit } from './support.js';
import { eventually, loadAsTool, viteConfig } from './vite.js';

const BOX = { 'src/box.svelte.ts': origin(), 'src/Frame.svelte': component() };
const createPlain = (files) => createApp({ 'tsconfig.json': PLAIN_TSCONFIG, ...BOX, ...files });

const buildFrame = (app, config) =>
	build({ ...config, build: { write: false, ssr: app.path('src/Frame.svelte') } });

test('the tools get the preprocessor first, and once', async () => {
	const app = createPlain();
	const names = async (preprocess) => {
		const plugins = [svelteOrigin(), svelte({ configFile: false, preprocess })];
		return (await loadAsTool(app, plugins)).preprocessors.map(({ name }) => name);
	};
	expect(await names({ name: 'other' })).toEqual(['svelte-origin', 'other']);
	expect(await names([svelteOriginPreprocess()])).toEqual(['svelte-origin']);
});

test('the preprocessor leaves alone what the plugin does', async () => {
	const app = createApp(BOX);
	const plugins = [svelteOrigin({ exclude: '**/Left.svelte' }), svelte({ configFile: false })];
	const { preprocessors } = await loadAsTool(app, plugins);
	const expand = async (name) =>
		(await preprocess(component(), preprocessors, { filename: app.path(name) })).code;
	expect(await expand('src/Frame.svelte')).toContain('$props()');
	expect(await expand('src/Left.svelte')).toBe(component());
});

test.each([
	["the plugin's", []],
	["the user's own", [svelteOriginPreprocess()]]
])('a tool that has run %s preprocessor keeps the types up to date', async (_, listed) => {
	const app = createPlain();
	const plugins = [svelteOrigin(), svelte({ configFile: false, preprocess: listed })];
	const { preprocessors } = await loadAsTool(app, plugins);
	await preprocess(component(), preprocessors, { filename: app.path('src/Frame.svelte') });
	app.write({ 'src/box.svelte.ts': origin('size: $bindable(1)') });
	await eventually(() => app.read(PLAIN_TYPES)).toContain('"size"');
});

test('without SvelteKit, nothing is written unless the tsconfig asks for it', async () => {
	const app = createApp({ ...BOX, 'tsconfig.json': '{}' });
	expect((await loadAsTool(app)).warnings).toEqual([]);
	expect(existsSync(app.path('.svelte-origin'))).toBe(false);
});

test('`types: false` turns it all off', async () => {
	const app = createPlain();
	const plugins = [svelteOrigin({ types: false }), svelte({ configFile: false })];
	expect(await loadAsTool(app, plugins)).toEqual({ warnings: [], preprocessors: [] });
	expect(existsSync(app.path('.svelte-origin'))).toBe(false);
});

test('a later run sees every edit, and writes nothing if there is none', async () => {
	const app = createPlain({ 'src/Frame.svelte': component('./index.js') });
	const types = async () => (await loadAsTool(app)) && app.read(PLAIN_TYPES);
	expect(await types()).toContain('Frame.svelte');

	app.write({ 'src/index.ts': `export * from './box.svelte.js';` });
	expect(await types()).not.toContain('"size"');
	app.write({ 'src/box.svelte.ts': origin('size: $bindable(1)') });
	expect(await types()).toContain('"size"');

	const { ino } = statSync(app.path(PLAIN_TYPES));
	app.write({ '.svelte-origin/memo.json': '{ broken' });
	await types();
	expect(statSync(app.path(PLAIN_TYPES)).ino).toBe(ino);
});

test('the types are replaced in one step', async () => {
	const app = createPlain();
	await loadAsTool(app);
	const before = app.read(PLAIN_TYPES);
	// A second name for the old file shows what a tool that is reading it would get.
	linkSync(app.path(PLAIN_TYPES), app.path('held.txt'));

	app.write({ 'src/box.svelte.ts': origin('size: $bindable(1)') });
	await loadAsTool(app);
	expect(app.read('held.txt')).toBe(before);
	expect(app.read(PLAIN_TYPES)).toContain('"size"');
});

test("a plugin with a name like Vitest's does not make a test run", async () => {
	const app = createPlain();
	const others = [
		{ name: 'vitest-notes' },
		{ name: 'vitest:notes' },
		svelte({ configFile: false })
	];
	await resolveConfig(viteConfig(app, [svelteOrigin(), others]).config, 'serve');
	expect(app.read(PLAIN_TYPES)).toContain('Frame.svelte');
});

test.each([
	['in a folder below', 'client/', { 'client/tsconfig.json': PLAIN_TSCONFIG }],
	['from a folder above', 'client/', { 'tsconfig.json': `{ "files": ["client/${PLAIN_TYPES}"] }` }],
	[
		'through a shared base',
		'',
		{
			'shared/base.json': `{ "files": ["\${configDir}/${PLAIN_TYPES}"] }`,
			'tsconfig.json': '{ "extends": "./shared/base.json" }'
		}
	]
])('a tool writes the types where a tsconfig asks for them %s', async (_, folder, configs) => {
	const app = createApp({
		'client/box.svelte.ts': origin(),
		'client/Frame.svelte': component(),
		'other/vite.config.js': '',
		'other/tsconfig.json': PLAIN_TSCONFIG,
		...configs
	});
	await loadAsTool(app);
	expect(app.read(folder + PLAIN_TYPES)).toContain('Frame.svelte');
	const written = ['', 'client/', 'other/'].filter((it) => existsSync(app.path(it + PLAIN_TYPES)));
	expect(written).toEqual([folder]);
});

test('the dev server follows origins and components', async () => {
	const app = createPlain();
	const { config, warnings } = viteConfig(app);
	const server = await createServer({
		...config,
		optimizeDeps: { noDiscovery: true },
		server: { middlewareMode: true, ws: false }
	});
	onTestFinished(() => server.close());
	const types = () => app.read(PLAIN_TYPES);
	const excerpts = () =>
		readdirSync(app.path('.svelte-origin')).filter((name) => /^New/.test(name));
	await eventually(() => server.watcher.getWatched()[app.path('src')]).toContain('box.svelte.ts');

	app.write({ 'src/box.svelte.ts': origin('size: $bindable(1)') });
	await eventually(types).toContain('"size"');

	// A component keeps its types while its origin is broken.
	app.write({
		'src/box.svelte.ts': origin('size: ('),
		'src/New.svelte': '<script>const it = $origin.component($origin({}));</script>'
	});
	await eventually(types).toContain('New.svelte');
	expect(types()).toContain('"size"');
	expect(excerpts()).toHaveLength(1);

	rmSync(app.path('src/New.svelte'));
	await eventually(types).not.toContain('New.svelte');
	expect(excerpts()).toEqual([]);
	expect(warnings).toEqual([]);
});

test.each([
	[
		/This SvelteKit does not/,
		() => [{ name: 'vite-plugin-sveltekit-setup' }, svelte({ configFile: false })]
	],
	[/No vite-plugin-svelte/, () => [{ name: 'vite-plugin-svelte' }]]
])('a missing hook warns once, with the manual steps: %s', async (reason, others) => {
	const app = createPlain();
	const { warnings } = await loadAsTool(app, [svelteOrigin(), others()]);
	expect(warnings).toEqual([expect.stringMatching(reason)]);
	expect(warnings[0]).toMatch(/svelteOriginPreprocess[^]*tsconfig[^]*svelte-origin sync/);
	expect((await loadAsTool(app, [svelteOrigin(), others()])).warnings).toEqual([]);
});

test('an old svelte-check gets the warning, unless the preprocessor is listed', async () => {
	const app = createPlain();
	rmSync(app.path('node_modules/svelte-check'));
	app.write({ 'node_modules/svelte-check/package.json': '{ "version": "4.5.0" }' });
	const listed = svelte({ configFile: false, preprocess: svelteOriginPreprocess() });
	expect((await loadAsTool(app, [svelteOrigin(), listed])).warnings).toEqual([]);
	expect((await loadAsTool(app)).warnings).toEqual([expect.stringContaining('svelte-check 4.5.0')]);
});

test('a failure to write the types does not fail a build', async () => {
	const app = createPlain({ '.svelte-origin': 'A file is in the way.' });
	const { config, warnings } = viteConfig(app);
	await buildFrame(app, config);
	expect(warnings).toEqual([expect.stringContaining('Cannot write the types')]);
});

test('a build does not run the preprocessor', async () => {
	const app = createPlain();
	const seen = [];
	const other = { markup: ({ filename }) => void seen.push(basename(filename)) };
	const spy = {
		name: 'spy',
		buildStart() {
			const { preprocess } = this.environment.config.plugins.find(
				({ name }) => name === 'vite-plugin-svelte:config'
			).api.options;
			expect(preprocess[0].name).toBe('svelte-origin');
			preprocess[0].markup = () => void seen.push('ours');
		}
	};
	const { config } = viteConfig(app, [
		svelteOrigin(),
		svelte({ configFile: false, preprocess: [other] }),
		spy
	]);
	await buildFrame(app, config);
	expect(seen).toEqual(['Frame.svelte']);
});

test("SvelteKit's build does not read components for their types", async () => {
	const app = createApp({
		...kitApp(),
		...BOX,
		'src/routes/+page.svelte': `<script>import Frame from '../Frame.svelte';</script><Frame />`
	});
	const { stderr } = await run(app.root, 'vite', 'build');
	expect(stderr).not.toContain('[svelte-origin]');
	expect(app.read(KIT_TYPES)).toContain('svelte-origin/globals');
	expect(app.read(KIT_TYPES)).not.toContain('Frame');
});

test("SvelteKit's own folder and tsconfig options still hold", () => {
	const kit = `{ outDir: '.out', typescript: { config(config) { config.files = ['../mine.d.ts']; } } }`;
	const app = createApp({
		...kitApp({ kit, tsconfig: { extends: './.out/tsconfig.json' } }),
		...BOX
	});
	expect(syncKit(app).status).toBe(0);
	const { files } = JSON.parse(app.read('.out/tsconfig.json'));
	expect(files).toEqual(['../mine.d.ts', 'svelte-origin/types.d.ts']);
	expect(app.read(`.out/${files[1]}`)).toContain('Frame.svelte');
});

test('in SvelteKit, a tsconfig that lists the types gets them there', () => {
	const app = createApp({ ...kitApp({ tsconfig: { files: [PLAIN_TYPES] } }), ...BOX });
	expect(syncKit(app)).toMatchObject({ status: 0, stderr: '' });
	expect(app.read(PLAIN_TYPES)).toContain('Frame.svelte');
	expect(JSON.parse(app.read('.svelte-kit/tsconfig.json')).files).toEqual([`../${PLAIN_TYPES}`]);
	expect(existsSync(app.path(KIT_TYPES))).toBe(false);
});

test.each([
	[[PLAIN_TYPES], PLAIN_TYPES, []],
	[[KIT_TYPES], KIT_TYPES, []],
	[[], KIT_TYPES, [expect.stringContaining(`add "files": ["${PLAIN_TYPES}"]`)]]
])('a SvelteKit with no `typescript` option, and the files %j', async (files, written, warned) => {
	const app = createApp({ ...BOX, 'tsconfig.json': JSON.stringify({ files, include: ['src'] }) });
	const kit = { name: 'vite-plugin-sveltekit-setup', api: { options: { outDir: '.svelte-kit' } } };
	expect((await loadAsTool(app, [svelteOrigin(), kit])).warnings).toEqual(warned);
	expect(app.read(written)).toContain('Frame.svelte');
	expect(kit.api.options.preprocess).toMatchObject([{ name: 'svelte-origin' }]);
});
