import { rmSync } from 'node:fs';
import { relative } from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import defaultExport, { svelteOriginPreprocess } from 'svelte-origin/preprocess';
import { compile, preprocess } from 'svelte/compiler';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { FIRST_TEXT } from '../bundlers/support/edits.js';
import { createProject, fixture } from '../bundlers/support/project.js';
import { run } from '../support/pack.js';

const CONFIG = `import { svelteOriginPreprocess } from 'svelte-origin/preprocess';
	export default { preprocess: [svelteOriginPreprocess()] };`;

let project;

beforeEach(() => {
	project = createProject(fixture('base'), fixture('live'));
	project.write({ 'svelte.config.js': CONFIG });
});
afterEach(() => project.remove());

const expand = (file, group = svelteOriginPreprocess(), filename = project.path(file)) =>
	preprocess(project.read(file), group, { filename });

test('it is the default export too', () => expect(defaultExport).toBe(svelteOriginPreprocess));

test('expands components for a plugin that leaves them out', async () => {
	project.edit('vite.config.js', 'svelteOrigin()', "svelteOrigin({ exclude: '**/*.svelte' })");
	project.edit('src/lib/index.ts', './plain.', './bindable.');
	expect(await project.build('vite')).toMatchObject({ errors: [], warnings: [] });
	const text = FIRST_TEXT.replace('swapped=free', 'swapped=bound');
	expect([await project.run('client'), await project.run('server')]).toEqual([text, text]);
});

test('lists the files that it read, also for a relative filename', async () => {
	const filename = relative('.', project.path('src/Child.svelte'));
	const { dependencies } = await expand('src/Child.svelte', undefined, filename);
	const names = ['index.ts', 'parent.svelte.ts', 'plain.svelte.js', 'widget.svelte.ts'];
	expect(dependencies.sort()).toEqual(names.map((name) => project.path('src/lib', name)));
});

test('sees an edit to an origin', async () => {
	const group = svelteOriginPreprocess();
	expect((await expand('src/Child.svelte', group)).code).not.toContain('$bindable');
	project.edit('src/lib/parent.svelte.ts', "'default'", '$bindable()');
	expect((await expand('src/Child.svelte', group)).code).toContain('$bindable');
});

test('maps code that follows a macro on its line', async () => {
	project.edit('src/Child.svelte', "for('div');", "for('div'); console.log('here');");
	const { code, map } = await expand('src/Child.svelte');
	const position = (text) => {
		const lines = text.slice(0, text.indexOf('console')).split('\n');
		return { line: lines.length, column: lines.at(-1).length };
	};
	const { js } = compile(code, { filename: 'Child.svelte', sourcemap: map });
	expect(originalPositionFor(new TraceMap(js.map), position(js.code))).toMatchObject({
		source: 'Child.svelte',
		...position(project.read('src/Child.svelte'))
	});
});

test('changes neither a file without macros nor its own output', async () => {
	expect((await expand('src/App.svelte')).code).toBe(project.read('src/App.svelte'));
	const twice = [svelteOriginPreprocess(), svelteOriginPreprocess()];
	const { code } = await expand('src/Child.svelte');
	expect((await expand('src/Child.svelte', twice)).code).toBe(code);
});

test('works with no filename', async () => {
	const source = '<script>const a = $origin.component($origin({}));</script>';
	expect((await preprocess(source, svelteOriginPreprocess())).code).not.toContain('$origin');
});

test('locates errors and warnings', async () => {
	const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
	onTestFinished(() => warn.mockRestore());
	project.edit('src/Child.svelte', '(Swapped)', '(globalThis.pick())');
	await expand('src/Child.svelte');
	expect(warn.mock.calls).toEqual([[expect.stringMatching(/Child\.svelte:5:\d+[^]*pick\(\)/)]]);

	project.edit('src/Child.svelte', '$origin.for', '$origin.unheardOf');
	await expect(expand('src/Child.svelte')).rejects.toMatchObject({
		message: expect.stringMatching(/Child\.svelte:6:\d+/),
		start: { line: 6 },
		frame: expect.stringContaining('unheardOf')
	});
});

test('does not wait for itself when the Svelte config preprocesses a file', async () => {
	project.write({
		'svelte.config.js': `${CONFIG}
			import { readFileSync } from 'node:fs';
			import { preprocess } from 'svelte/compiler';
			const filename = 'src/Child.svelte';
			const result = await preprocess(readFileSync(filename, 'utf8'), svelteOriginPreprocess(), { filename });
			console.log(result.dependencies.length);`
	});
	const { stdout } = await run(project.root, process.execPath, 'svelte.config.js');
	expect(stdout).toBe('4\n4\n');
});

test('rejects a misused macro in a component that has no script', () =>
	expect(preprocess('{$origin.create()}', svelteOriginPreprocess())).rejects.toMatchObject({
		code: 'invalid_arguments'
	}));

test('forgets a failure once the origin is mended', async () => {
	const group = svelteOriginPreprocess();
	project.edit('src/lib/parent.svelte.ts', '$origin.props', '$origin.porps');
	await expect(expand('src/Child.svelte', group)).rejects.toThrow('parent.svelte.ts:2:9');
	project.edit('src/lib/parent.svelte.ts', '$origin.porps', '$origin.props');
	expect((await expand('src/Child.svelte', group)).code).not.toContain('$origin');
});

describe('with <script src>', () => {
	beforeEach(() => {
		project.write({
			'src/Split.svelte':
				'<script module src="./first.js" /><script src="./second.js"></script>\n{$origin.create(A).x}',
			'src/first.js': '\nconst A = $origin({});\n',
			'src/second.js': '\n\nconst a = $origin.component(A);\n'
		});
	});

	test('lists the scripts, and maps the markup to its line', async () => {
		const { code, map, dependencies } = await expand('src/Split.svelte');
		expect(dependencies).toEqual([project.path('src/first.js'), project.path('src/second.js')]);
		const last = { line: code.split('\n').length, column: 0 };
		expect(originalPositionFor(new TraceMap(map), last)).toMatchObject({ line: 2, column: 0 });
	});

	test.each([
		['first.js', '2:11'],
		['second.js', '3:11'],
		['Split.svelte', '2:2']
	])('locates an error in %s', async (name, place) => {
		project.edit(`src/${name}`, '$origin', '$origin.unheardOf');
		await expect(expand('src/Split.svelte')).rejects.toThrow(`${name}:${place} `);
	});

	test('leaves a component without macros to svelte-preprocess', async () => {
		project.write({ 'src/Plain.svelte': '<script src="./main.js"></script>' });
		expect((await expand('src/Plain.svelte')).code).toBe(project.read('src/Plain.svelte'));
	});
});

const check = () =>
	run(project.root, 'svelte-check', '--workspace', 'src', '--diagnostic-sources', 'svelte');

test('fails svelte-check on a misused macro, in an origin or in a component', async () => {
	project.edit('src/lib/parent.svelte.ts', 'props:', '...others, props:');
	project.write({ 'src/Typo.svelte': '<script>\n\t$origin.componnet(A);\n</script>' });
	const { code, stdout, stderr } = await check().catch((error) => error);
	expect(code).toBe(1);
	expect(stdout).toMatch(/2 errors and 0 warnings/);
	expect(stdout).toMatch(/parent\.svelte\.ts:2:2 .*\(\w*spread\w*\)/);
	expect(stdout).toMatch(/Typo\.svelte:2:2 .*\(unknown_macro\)/);
	expect(stdout + stderr).not.toMatch(/^\s+at /m);
});

test('stops svelte-check from calling $origin an illegal name', async () => {
	// The plugin would add the preprocessor itself.
	rmSync(project.path('vite.config.js'));
	expect((await check()).stdout).toContain('0 errors and 0 warnings');
	project.write({ 'svelte.config.js': 'export default {};' });
	await expect(check()).rejects.toThrow('illegal variable name');
});

test.each([
	['the language server', ['node_modules/svelte-language-server/bin/server.js', '--stdio']],
	['svelte-check --watch', ['node_modules/.bin/svelte-check', '--watch']]
])("%s is not given another file's fault, which it would keep", async (_, command) => {
	const { argv } = process;
	const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
	onTestFinished(() => {
		process.argv = argv;
		warn.mockRestore();
	});
	project.write({ 'src/lib/widget.svelte.ts': 'export const Widget = $origin({ ...{} });' });
	await expect(expand('src/Child.svelte')).rejects.toThrow('spread_in_definition');

	process.argv = [argv[0], ...command];
	expect((await expand('src/Child.svelte')).code).toContain('$props()');
	expect(warn.mock.calls).toEqual([[expect.stringMatching(/widget\.svelte\.ts:1:\d+/)]]);
	project.write({ 'src/Child.svelte': '<script>$origin.component();</script>' });
	await expect(expand('src/Child.svelte')).rejects.toThrow('Child.svelte:1:');
});
