import { existsSync, rmSync } from 'node:fs';
import { svelteOriginDts } from 'svelte-origin/vite-dts';
import { build, createLogger, createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { component, createBoxProject, origin } from './support.js';

const SIDECAR = 'src/Frame.svelte.d.ts';
const eventually = (read) => expect.poll(read, { timeout: 60_000 });

test('a build writes declarations, also for components that it does not import', async () => {
	const project = createBoxProject({
		'main.js': 'console.log(1);',
		'src/box.svelte.ts': origin('size: $bindable(1)'),
		'src/Frame.svelte': component('~/box.svelte.ts')
	});
	await build({
		root: project.root,
		configFile: false,
		logLevel: 'silent',
		resolve: { alias: { '~': project.path('src') } },
		plugins: [svelteOriginDts()],
		build: { write: false, rolldownOptions: { input: project.path('main.js') } }
	});
	expect(project.read(SIDECAR)).toContain('"size"');
});

test('the dev server follows origins and components as they change', async () => {
	const project = createBoxProject();
	const warnings = [];
	const server = await createServer({
		root: project.root,
		configFile: false,
		customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) },
		server: { middlewareMode: true, ws: false },
		plugins: [svelteOriginDts()]
	});
	onTestFinished(() => server.close());
	const exists = (name) => existsSync(project.path(name));
	await eventually(() => exists(SIDECAR)).toBe(true);
	await eventually(() => server.watcher.getWatched()[project.path('src')]).toContain(
		'box.svelte.ts'
	);

	project.write({ 'src/box.svelte.ts': origin('size: $bindable(1)') });
	await eventually(() => project.read(SIDECAR)).toContain('"size"');

	project.write({ 'src/box.svelte.ts': origin('size: (') });
	await eventually(() => warnings.join()).toContain('box.svelte.ts:1:');
	expect(project.read(SIDECAR)).toContain('"size"');
	project.write({ 'src/box.svelte.ts': origin('width: $bindable(1)') });
	await eventually(() => project.read(SIDECAR)).toContain('"width"');

	project.write({ 'src/New.svelte': component() });
	await eventually(() => exists('src/New.svelte.d.ts')).toBe(true);
	project.write({ 'src/New.svelte': '<p>No macros</p>' });
	await eventually(() => exists('src/New.svelte.d.ts')).toBe(false);
	rmSync(project.path('src/Frame.svelte'));
	await eventually(() => exists(SIDECAR)).toBe(false);
});
