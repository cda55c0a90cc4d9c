// A pnpm workspace with a library, a second one that extends it, an app that has no plugin, and a
// SvelteKit app with the one-line set-up. The tests run in order.
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../browser/support/chromium.js';
import { tidy } from '../library/support/consumer.js';
import { PACKAGE_CLI } from '../library/support/library.js';
import { start, startWatch } from '../library/support/watch.js';
import { run } from '../support/pack.js';
import { TypedProject } from '../types/support/project.js';
import {
	addLibrary,
	createWorkspace,
	install,
	libraryTools,
	PLAIN_SETTINGS,
	sample,
	versions
} from './workspace.js';

const ESLINT = `import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import svelteOrigin from 'svelte-origin/eslint';
import ts from 'typescript-eslint';

export default [
	js.configs.recommended,
	...ts.configs.recommended,
	...svelte.configs.recommended,
	{ files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
	...svelteOrigin.configs.recommended
];`;

const workspace = createWorkspace();
const [sizes, steppers, plain, kit] = ['sizes', 'steppers', 'plain', 'kit'].map(
	(name) => new TypedProject(workspace.path(`packages/${name}`))
);
const watches = [];

function addApp(app, name, devDependencies, settings) {
	const usual = versions(
		'svelte',
		'typescript',
		'svelte-check',
		'vite',
		'@sveltejs/vite-plugin-svelte'
	);
	const manifest = { name, type: 'module', devDependencies: { ...usual, ...devDependencies } };
	app
		.copy(sample(name))
		.write({ 'package.json': JSON.stringify(manifest), 'tsconfig.json': settings });
}

beforeAll(async () => {
	const devDependencies = libraryTools('../..');
	const dependencies = { sizes: 'workspace:*' };
	addLibrary(sizes, '.', 'sizes', { devDependencies });
	addLibrary(steppers, '.', 'steppers', { dependencies, devDependencies });
	addApp(plain, 'plain', { ...dependencies, steppers: 'workspace:*' }, PLAIN_SETTINGS);
	const linters = versions('eslint', '@eslint/js', 'eslint-plugin-svelte', 'typescript-eslint');
	addApp(
		kit.write({ 'eslint.config.js': ESLINT }),
		'kit',
		{
			...dependencies,
			...linters,
			...versions('@sveltejs/kit'),
			'svelte-origin': devDependencies['svelte-origin']
		},
		'{ "extends": "./.svelte-kit/tsconfig.json", "compilerOptions": { "strict": true, "skipLibCheck": true } }'
	);
	await install(workspace, 'pnpm');

	for (const { root } of [sizes, steppers]) {
		watches.push(startWatch(root, 'node', PACKAGE_CLI, '--watch'));
		expect(await watches.at(-1).nextBuild()).toMatch(/^[^\n]*wrote \d+ files.*\n$/);
	}
});
afterAll(async () => {
	for (const watch of watches) await watch.stop();
	workspace.remove();
});

describe('the SvelteKit app', () => {
	test('passes svelte-check, which finds the mistakes', async () => {
		await run(kit.root, 'svelte-kit', 'sync');
		expect(kit.wrongVerdicts()).toEqual([]);
	});

	test('passes ESLint, which finds a misused macro', async () => {
		kit.write({ 'src/wrong.svelte.js': 'export const wrong = $origin.wrong();' });
		const { stdout } = await run(kit.root, 'eslint', 'src', '-f', 'json').catch((error) => error);
		kit.write({ 'src/wrong.svelte.js': '' });
		const rules = JSON.parse(stdout).flatMap(({ messages }) =>
			messages.map(({ ruleId }) => ruleId)
		);
		expect(rules).toEqual(['svelte-origin/compiler-errors']);
	});

	test('builds, with a subclass of the published class', async () => {
		expect((await run(kit.root, 'vite', 'build')).stderr).not.toContain('svelte-origin]');
		const page = kit.read('.svelte-kit/output/prerendered/pages/index.html');
		expect(tidy(page.replace(/<!--.*?-->/g, ''))).toContain('4 in km and 8');
	});
});

describe('the app that has no plugin', () => {
	test('passes svelte-check, which finds the mistakes', () => {
		expect(plain.wrongVerdicts()).toEqual([]);
	});

	test('follows edits of an origin in Chromium, and never meets a faulty one', async () => {
		const vite = 'node_modules/vite/bin/vite.js';
		const server = start(plain.root, 'node', vite, '--host', '127.0.0.1', '--port', '0');
		onTestFinished(() => server.stop());
		const [address] = /http:\S+/.exec(await server.until(/http:\S+\s/));
		const browser = await launchChromium();
		onTestFinished(() => browser.close());
		const page = await browser.newPage();
		const problems = [];
		page.on('pageerror', ({ message }) => problems.push(message));
		page.on('console', (line) => /warning|error/.test(line.type()) && problems.push(line.text()));
		const soon = (read) => expect.poll(read, { timeout: 120_000 });
		const text = async () => tidy(await page.innerText('body'));
		const shown = () => soon(text);

		const edit = (project, name, from, to) =>
			project.write({ [name]: project.read(name).replace(from, to) });
		const editOrigin = (from, to) => {
			edit(sizes, 'src/lib/sized.svelte.ts', from, to);
			return watches[0].nextBuild();
		};

		await page.goto(address, { timeout: 120_000 });
		await shown().toBe('3 in mm, false 10 in cm 3 0 10 5 4');
		await page.click('#ruler');
		await page.click('#steps');
		await shown().toBe('4 in mm, true 12 in cm 4 4 12 5 4');

		expect(await editOrigin("unit: 'cm'", 'unit: (')).toMatch(/sized\.svelte\.ts:\d+[^]*failed/);
		await page.reload();
		await shown().toBe('3 in mm, false 10 in cm 3 0 10 5 4');

		expect(await editOrigin('unit: (', "unit: 'feet'")).toContain('wrote 1 file ');
		await shown().toBe('3 in mm, false 10 in feet 3 0 10 5 4');

		expect(problems).toEqual([]);

		// The second library follows the first one's output. Until it has, its component is stale.
		await editOrigin('grown: false', 'grown: $bindable(false)');
		await soon(() => steppers.read('dist/Steps.svelte')).toMatch(/\bgrown\b[^,]* = \$bindable\(/);
		edit(
			plain,
			'src/App.svelte',
			/(<\/script>[^]*bind:value)([^]*<p>)/,
			'let grown = $state(false);\n$1 bind:grown$2{grown} '
		);
		// A click may land on a page that a hot update is about to replace.
		await soon(async () => {
			problems.length = 0;
			await page.reload();
			await page.click('#steps');
			return [await text(), problems];
		}).toEqual(['3 in mm, false 12 in feet true 3 0 12 5 4', []]);
	});
});
