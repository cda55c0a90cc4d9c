// The content mapper, with TypeScript 7 as the only TypeScript. The install is its own, since
// svelte-check then edits Svelte's declarations.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { addEveryKind, kitApp, PLAIN_TSCONFIG, syncKit, VITE_APP } from '../setup/support.js';
import { installPacked, userEnvironment } from '../support/pack.js';
import { checkout } from '../support/scratch.js';
import { TypedProject } from '../types/support/project.js';

const MAPPED = { contentMappers: [{ package: 'svelte-origin' }] };
const { files, ...WITHOUT_FILES } = JSON.parse(PLAIN_TSCONFIG);
const FIXTURE = join(import.meta.dirname, 'fixtures/mapper');
const CHECKER = 'node_modules/svelte-check/bin/svelte-check';

let installed;

beforeAll(async () => {
	installed = await installPacked(
		{
			node: '24',
			svelte: '5',
			vite: '8',
			typescript: '^7.1',
			'@sveltejs/kit': '3',
			'svelte-check': '4',
			'@sveltejs/vite-plugin-svelte': '7'
		},
		{ imports: { '#lib/*': './src/lib/*' } }
	);
});
afterAll(() => installed?.remove());

/** A Vite app that shares the install. */
function createApp(tsconfig) {
	const app = new TypedProject(mkdtempSync(join(installed.root, 'app-')));
	onTestFinished(() => app.remove());
	symlinkSync(join(installed.root, 'node_modules'), app.path('node_modules'), 'junction');
	return app.copy(FIXTURE, 'src').write({
		...VITE_APP,
		'package.json': '{ "type": "module", "imports": { "#lib/*": "./src/lib/*" } }',
		'tsconfig.json': JSON.stringify({ ...WITHOUT_FILES, ...MAPPED, ...tsconfig })
	});
}

const edit = (app, file, from, to) => app.write({ [file]: app.read(file).replace(from, to) });
const UNBOUND = ['src/picker.svelte.ts', '$bindable(0)', '0'];

/** The place of each error in svelte-check's output, with its text. */
const reportsIn = (output) =>
	[...output.matchAll(/^\d+ ERROR "src\W+(.*?)" (\d+):\d+ (.*)$/gm)].map(([, file, line, text]) => [
		`${file}:${line}`,
		text
	]);
const placesIn = (output) => [...new Set(reportsIn(output).map(([place]) => place))].sort();
const inApp = (...lines) => lines.map((line) => `App.svelte:${line}`).sort();

test('in Vite, every kind of component has its types, with no generated file', () => {
	const app = addEveryKind(createApp(), '#lib')
		.copy(join(checkout, 'test/types/fixtures/probes'), 'src/probes')
		.copy(join(checkout, 'test/setup/fixtures/classes'), 'src/classes');
	expect(app.wrongVerdicts()).toEqual([]);
	expect(existsSync(app.path('.svelte-origin'))).toBe(false);
});

test("in SvelteKit, a component is declared once, and a page keeps its data's type", () => {
	const tsconfig = { extends: '$app/tsconfig', include: ['src'], ...MAPPED };
	// In the install itself, as SvelteKit writes a tsconfig into `node_modules`.
	const app = addEveryKind(new TypedProject(installed.root), '#lib').copy(FIXTURE, 'src');
	app.write({
		...kitApp({ tsconfig }),
		'src/routes/+page.js': "export const load = () => ({ title: '' });",
		'src/routes/+page.svelte': `<script lang="ts">
			import { Picker } from '../picker.svelte.js';
			let { data } = $props();
			const picker = $origin.component(Picker);
		</script>
		{data.title} {picker.props.index}
		{data.titel}<!-- ERR -->`
	});
	expect(syncKit(app)).toMatchObject({ status: 0, stderr: '' });
	expect(app.wrongVerdicts()).toEqual([]);
});

test('beside the generated types, the first run is right, and so is the one after an edit', () => {
	const app = createApp({ include: ['src', ...files] });
	expect(app.wrongVerdicts('--incremental')).toEqual([]);
	// As an editor on TypeScript 6 leaves them.
	expect(app.cli('sync').status).toBe(0);
	const older = app.node('node_modules/typescript/bin/tsc', '--listFilesOnly').stdout;
	expect(readFileSync(/.*-types\.d\.ts/.exec(older)[0], 'utf8')).toContain('List.svelte');
	edit(app, ...UNBOUND);
	expect(placesIn(app.svelteCheck('--incremental').stdout)).toEqual(inApp(9, 10, 11, 12));
});

const using = (code, markup = '') => `<script lang="ts">
	import { Picker } from './picker.svelte.js';
	${code}
</script>
${markup}`;

test('a faulty file has a located error, and the other files are still checked', () => {
	const take = 'const picker = $origin.component(Picker);';
	const app = createApp().write({
		'src/Markup.svelte': using(take, '{#if picker}'),
		'src/Syntax.svelte': `${using(`${take} let a = ;`)}<script module>export const b = 0;</script>`,
		'src/Misuse.svelte': using('const picker = $origin.component();'),
		'src/Plain.svelte': '<script>\nlet a: number;\n</script>',
		'src/Unclosed.svelte': `<script>${take}`,
		'src/Elsewhere.svelte': using(take).replace('picker.svelte', 'faulty.svelte'),
		'src/faulty.svelte.ts': 'export class Picker {\n\tprops = $origin.props({ ...{} });\n}',
		'src/Wide.svelte': `\uFEFF${using(take, '😀\n{picker.nope}')}`.replaceAll('\n', '\r\n'),
		'src/Parent.svelte': `<script lang="ts">
			import Markup from './Markup.svelte';
			import Misuse from './Misuse.svelte';
			import Syntax, { b } from './Syntax.svelte';
			let index = $state(b);
		</script>
		<Markup bind:index /><Misuse bind:index /><Syntax bind:index />
		<Markup index="" />`
	});
	const { stdout } = app.svelteCheck();
	expect(Object.fromEntries(reportsIn(stdout))).toEqual({
		'App.svelte:11': expect.stringContaining('not assignable'),
		'App.svelte:12': expect.stringContaining('not assignable'),
		'Parent.svelte:8': expect.stringContaining('not assignable'),
		'Markup.svelte:5': expect.stringContaining('Block was left open'),
		'Plain.svelte:2': expect.stringContaining('Type annotations'),
		'Unclosed.svelte:1': expect.stringContaining('left open'),
		'Wide.svelte:6': expect.stringContaining("'nope'"),
		'Elsewhere.svelte:1': expect.stringContaining('faulty.svelte.ts:2:26'),
		// svelte-check lists the preprocessor's report at the script tag.
		'Syntax.svelte:1': expect.stringContaining('Syntax.svelte:3:'),
		'Syntax.svelte:3': expect.stringContaining('syntax_error'),
		'Misuse.svelte:1': expect.stringContaining('Misuse.svelte:3:'),
		'Misuse.svelte:3': expect.stringContaining('invalid_arguments')
	});
});

test('--watch follows an origin that changes, breaks, goes, and is new', async () => {
	const app = createApp();
	const child = spawn('node', [CHECKER, '--watch', '--output', 'machine'], {
		cwd: app.root,
		env: userEnvironment(app.root),
		stdio: ['ignore', 'pipe', 'ignore']
	});
	onTestFinished(() => child.kill() && once(child, 'close'));
	let [output, lastPass] = ['', undefined];
	createInterface(child.stdout).on('line', (line) => {
		output += `${line}\n`;
		if (/^\d+ (COMPLETED|FAILURE)/.test(line)) [output, lastPass] = ['', placesIn(output)];
	});
	const settles = (places) => expect.poll(() => lastPass, { timeout: 90_000 }).toEqual(places);

	await settles(inApp(11, 12));
	const picker = app.read('src/picker.svelte.ts');
	edit(app, ...UNBOUND);
	await settles(inApp(9, 10, 11, 12));
	edit(app, 'src/picker.svelte.ts', 'index:', '...{}, index:');
	await settles(['List.svelte:1', 'Script.svelte:1']);
	rmSync(app.path('src/picker.svelte.ts'));
	await expect.poll(() => lastPass, { timeout: 90_000 }).toContain('List.svelte:2');
	app.write({ 'src/picker.svelte.ts': picker });
	await settles(inApp(11, 12));

	// No file that was there at the start refers to these.
	for (const name of ['picker.svelte.ts', 'List.svelte', 'Script.svelte', 'App.svelte']) {
		app.write({ [`src/new/${name}`]: app.read(`src/${name}`) });
	}
	const inBoth = (...lines) => [...inApp(11, 12), ...inApp(...lines).map((it) => `new/${it}`)];
	await settles(inBoth(11, 12));
	edit(app, 'src/new/picker.svelte.ts', '$bindable(0)', '0');
	await settles(inBoth(9, 10, 11, 12));
	expect(existsSync(app.path('.svelte-origin-reopen'))).toBe(false);
});
