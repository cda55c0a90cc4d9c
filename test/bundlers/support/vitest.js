// What must hold under each version of Vitest. The projects have the `base` and `counter` fixtures.
import { basename } from 'node:path';
import { expect } from 'vitest';
import { run } from '../../support/pack.js';
import { fixture } from './project.js';
import { outwaitWatcher, PATIENCE } from './watching.js';

const FIRST = 'given:3:6 parent=3';
const EDIT = ['src/counter.svelte.js', '$bindable(1)', '1'];
const EDITED = 'given:3:6 parent=';

/** `Post.svx` is left to the preprocessor, which has no hooks of Vite's. */
function addTest(project, test) {
	project.write({
		'svelte.config.js': `import ours from 'svelte-origin/preprocess';
			export default { extensions: ['.svelte', '.svx'], preprocess: ours() };`,
		'vitest.config.js': `import config from './vite.config.js';
			export default { ...config, test: ${JSON.stringify(test)} };`,
		'src/Post.svx': project.read('src/Child.svelte'),
		'src/Blog.svelte': project.read('src/App.svelte').replace('Child.svelte', 'Post.svx'),
		'src/main.js': `import App from './App.svelte';
			import Blog from './Blog.svelte';
			export const collect = (textOf) => [App, Blog].map((each) => textOf(each));`,
		'src/app.test.js': `import { test } from 'vitest';
			import './server.js';
			test('renders', () => console.log('Shown:', JSON.stringify(globalThis.main())));`
	});
}

const shown = (text) => `Shown: ${JSON.stringify([text, text])}`;

/** `settings` turn the cache on. */
export async function expectFreshWithCache(project, settings) {
	addTest(project, settings);
	const runOnce = async () => (await run(project.root, 'vitest', 'run')).stdout;
	expect(await runOnce()).toContain(shown(FIRST));
	project.edit(...EDIT);
	expect(await runOnce()).toContain(shown(EDITED));
}

export async function expectFreshInProjects(project) {
	addTest(project, { projects: [{ extends: './vite.config.js', test: { name: 'server' } }] });
	const vitest = project.start(project.path('node_modules/vitest/vitest.mjs'), ['--watch']);
	const expectRun = async (text) => {
		await expect.poll(() => vitest.output, PATIENCE).toMatch(/(Waiting|Watching) for file changes/);
		expect(vitest.output).toContain(text);
		await outwaitWatcher();
		vitest.output = '';
	};

	await expectRun(shown(FIRST));
	project.edit(...EDIT);
	await expectRun(shown(EDITED));
	project.edit('src/counter.svelte.js', 'count: 1', 'count: $bindable(,)');
	await expectRun('counter.svelte.js:3:');
	project.edit('src/counter.svelte.js', '$bindable(,)', '$bindable(1)');
	await expectRun(shown(FIRST));
}

/** Only the author's untested code counts as uncovered, and all of that does. */
export async function expectTrueCoverage(project) {
	project.copy(fixture('coverage'), '.');
	await run(project.root, 'vitest', 'run');
	const files = Object.values(JSON.parse(project.read('coverage/coverage-final.json')));
	const missed = (places, counts) => [
		...new Set(
			Object.entries(places)
				.filter(([id]) => [counts[id]].flat().includes(0))
				.map(([, place]) => (place.loc ?? place).start.line)
		)
	];
	const report = files.map((file) => [
		basename(file.path),
		{
			lines: missed(file.statementMap, file.s),
			functions: missed(file.fnMap, file.f),
			branches: missed(file.branchMap, file.b)
		}
	]);

	const none = { lines: [], functions: [], branches: [] };
	expect(Object.fromEntries(report)).toEqual({
		'counter.svelte.js': none,
		'gauge.svelte.ts': none,
		'Gauge.svelte': none,
		'partly.svelte.js': { lines: [5, 10, 13], functions: [9, 12], branches: [4] }
	});
}
