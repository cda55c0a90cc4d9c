// Saves that come while esbuild is building, after their file has been read.
import { readdirSync } from 'node:fs';
import { context } from 'esbuild';
import sveltePlugin from 'esbuild-svelte';
import { svelteOrigin } from 'svelte-origin/plugin';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createProject } from './support/project.js';
import { PATIENCE } from './support/watching.js';

const ORIGIN = 'export const A = $origin({ props: $origin.props({ first: $bindable(1) }) });';
const SCRIPT = "import { A } from './a.svelte.js'; const a = $origin.component(A);";
const BOX = `<script>${SCRIPT}</script><p>{a.props.first}</p>`;

let project;

beforeEach(() => {
	project = createProject();
	project.write({ 'a.svelte.js': ORIGIN, 'Box.svelte': BOX, 'temp/kept': '' });
	for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, project.path('temp'));
});
afterEach(() => {
	vi.unstubAllEnvs();
	return project.remove();
});

/** Writes `files` once, while Svelte compiles the component. */
async function start(files) {
	const outputs = [];
	const unwritten = [files];
	const keepOutput = ({ outputFiles, errors }) => {
		outputs.push(errors.length ? errors[0].text : outputFiles[0].text);
	};
	const build = await context({
		absWorkingDir: project.root,
		entryPoints: ['Box.svelte'],
		bundle: true,
		packages: 'external',
		format: 'esm',
		write: false,
		logLevel: 'silent',
		plugins: [
			svelteOrigin.esbuild(),
			sveltePlugin({ preprocess: { markup: () => project.write(unwritten.pop() ?? {}) } }),
			{ name: 'output', setup: ({ onEnd }) => onEnd(keepOutput) }
		]
	});
	onTestFinished(() => build.dispose());
	return { build, outputs };
}

const signals = () => readdirSync(project.path('temp')).filter((name) => name !== 'kept');

const DECLARES = (name) => new RegExp(String.raw`\$props, "${name}"`);

test.each([
	{
		name: 'an origin that the component has read',
		during: { 'a.svelte.js': ORIGIN.replace('first', 'second') },
		shows: DECLARES('second')
	},
	{
		name: 'the component',
		during: { 'Box.svelte': `${BOX}<hr>` },
		shows: /<hr/
	},
	{
		name: 'a file that was read while its editor had emptied it',
		before: { 'a.svelte.js': '' },
		during: { 'a.svelte.js': ORIGIN },
		shows: DECLARES('first')
	},
	{
		name: 'a script that the component names',
		before: { 'Box.svelte': '<script src="./box.js"></script>', 'box.js': SCRIPT },
		during: { 'box.js': `${SCRIPT} console.log('saved');` },
		shows: /saved/
	}
])('builds again after a save to $name', async ({ before = {}, during, shows }) => {
	project.write(before);
	const { build, outputs } = await start(during);
	await build.watch();
	await expect.poll(() => outputs.at(-1), PATIENCE).toMatch(shows);
	expect(outputs[0]).not.toMatch(shows);
	expect(signals()).toEqual([]);
});

test('asks for no build if no text has changed', async () => {
	project.write({
		'Box.svelte': '\uFEFF<script src="./box.js"></script>',
		'box.js': `\uFEFF${SCRIPT}`
	});
	const { build } = await start({ 'a.svelte.js': ORIGIN });
	await build.rebuild();
	expect(signals()).toEqual([]);
});

test('leaves no file behind if no build follows', async () => {
	const { build } = await start({ 'Box.svelte': `${BOX}<hr>` });
	await build.rebuild();
	expect(signals()).toHaveLength(1);
	await build.dispose();
	await expect.poll(signals, PATIENCE).toEqual([]);
});

test('builds without a temporary folder', async () => {
	for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, project.path('temp/kept'));
	const { build } = await start({ 'Box.svelte': `${BOX}<hr>` });
	expect((await build.rebuild()).errors).toEqual([]);
});
