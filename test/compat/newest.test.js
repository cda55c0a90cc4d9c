// The tools that need a newer Node than the oldest that we support.
import { readdirSync, rmSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { fixture, Project } from '../bundlers/support/project.js';
import { expectLiveEdits } from '../bundlers/support/watching.js';
import { addEveryKind, INCREMENTAL, kitApp, syncKit } from '../setup/support.js';
import { installPacked } from '../support/pack.js';
import { APP, expectBuild, expectDev } from '../sveltekit/app.js';
import { TypedProject } from '../types/support/project.js';

let installed;
let project;

beforeAll(async () => {
	installed = await installPacked(
		{
			node: '24',
			svelte: '5',
			vite: '8',
			typescript: '6',
			'@sveltejs/kit': '3',
			'svelte-check': 'latest',
			'@sveltejs/vite-plugin-svelte': '7',
			rollup: '5',
			esbuild: '0.28',
			'rollup-plugin-esbuild': '6',
			'rollup-plugin-svelte': '7',
			'@rollup/plugin-alias': '6',
			'@rollup/plugin-node-resolve': '16',
			jsdom: '29'
		},
		{
			imports: { '#lib/*': './src/lib/*', '#parts/*': './src/parts/*' },
			// Some of Rollup's plugins do not name version 5 yet.
			overrides: { rollup: '5' }
		}
	);
	expect((await installed.run('node', '--version')).stdout).toMatch(/^v24\./);
});
afterEach(() => project.reset());
afterAll(() => installed?.remove());

/** SvelteKit 3 has subpath imports in place of aliases, and no Svelte config. */
function createKitProject() {
	project = new Project(installed.root, APP);
	for (const file of ['svelte.config.js', 'tsconfig.json']) rmSync(project.path(file));
	project.write({ 'vite.config.js': project.read('sveltekit.config.js') });
	for (const name of readdirSync(project.path('src'), { recursive: true })) {
		if (!/\.(svelte|ts)$/.test(name)) continue;
		const text = project
			.read(`src/${name}`)
			.replace(/'\$(lib|parts)\//g, "'#$1/")
			.replace(/(counter|stepped)\.svelte'/g, "$1.svelte.ts'");
		project.write({ [`src/${name}`]: text });
	}
	return project;
}

test('SvelteKit 3 builds, prerenders and serves', () => expectBuild(createKitProject()));

test('SvelteKit 3 in development follows an edit', () => expectDev(createKitProject()));

test('in SvelteKit 3, the plugin alone types every kind of component', () => {
	project = new Project(installed.root);
	rmSync(project.path('svelte.config.js'));
	const app = addEveryKind(new TypedProject(installed.root), '#lib');
	app.write(kitApp({ tsconfig: { extends: '$app/tsconfig', include: ['src'] } }));
	expect(syncKit(app)).toMatchObject({ status: 0, stderr: '' });
	expect(app.wrongVerdicts()).toEqual([]);
	expect(app.wrongVerdicts(...INCREMENTAL)).toEqual([]);
});

test('Rollup 5 builds and follows edits', () => {
	project = new Project(installed.root, fixture('base'), fixture('live'));
	return expectLiveEdits(project, 'rollup');
});
