import { existsSync, readdirSync } from 'node:fs';
import { build as esbuild } from 'esbuild';
import sveltePlugin from 'esbuild-svelte';
import { rollup } from 'rollup';
import defaultExport, { svelteOrigin } from 'svelte-origin/plugin';
import { svelteOriginPreprocess } from 'svelte-origin/preprocess';
import { preprocess } from 'svelte/compiler';
import {
	afterAll,
	afterEach,
	beforeAll,
	beforeEach,
	describe,
	expect,
	onTestFinished,
	test,
	vi
} from 'vitest';
import { BUNDLERS, createProject } from './support/project.js';

const ORIGIN = 'export const A = $origin({ props: $origin.props({ on: $bindable(false) }) });';
const component = (from) => `<script>import { A } from '${from}'; $origin.component(A);</script>`;

let project;

beforeAll(() => {
	project = createProject();
});
beforeEach(() => {
	project.write({
		'a/x.svelte.js': ORIGIN,
		'b/x.svelte.js': ORIGIN,
		'b/y.origin.js': ORIGIN,
		'b/Page.svx': component('./x.svelte.js'),
		'b/Aliased.svelte': component('@a/x.svelte.js')
	});
});
afterEach(() => project.reset());
afterAll(() => project.remove());

/** The text that a plugin after ours gets for each of `files`. */
async function expand(options, ...files) {
	const seen = [];
	const capture = {
		name: 'capture',
		transform(code, id) {
			seen[input.indexOf(id)] = code;
			return 'console.log()';
		}
	};
	const input = files.map((file) => project.path(file));
	await rollup({ input, plugins: [capture, svelteOrigin({ root: project.root, ...options })] });
	return seen;
}

const expanded = async (...args) =>
	(await expand(...args)).map((code) => !code.includes('$origin'));
const listing = (folder) =>
	readdirSync(project.path(folder), { recursive: true })
		.filter((file) => file.endsWith('.transformed.txt'))
		.map((file) => file.replaceAll('\\', '/'))
		.sort();

test('the plugin is the default export too', () => expect(defaultExport).toBe(svelteOrigin));

test('extensions adds modules and components', async () => {
	const files = ['a/x.svelte.js', 'b/y.origin.js', 'b/Page.svx'];
	expect(await expanded({}, 'a/x.svelte.js', 'b/Page.svx')).toEqual([true, false]);
	await expect(expanded({}, 'b/y.origin.js')).rejects.toThrow('`extensions`');
	expect(await expanded({ extensions: ['.origin.js', '.svx'] }, ...files)).toEqual([
		true,
		true,
		true
	]);
});

test.each([
	[{ include: 'a/**' }, [true, false, false]],
	[{ include: ['./b/*'] }, [false, true, false]],
	[{ include: /x\.svelte/g }, [true, true, false]],
	[{ exclude: '**/a/*.js' }, [false, true, false]],
	[{ include: '**/*.js', exclude: [/\/b\//] }, [true, false, false]],
	[{ include: [], exclude: null }, [true, true, false]]
])('filters by %o', async (options, expected) => {
	const files = ['a/x.svelte.js', 'b/x.svelte.js', 'b/Page.svx'];
	expect(await expanded(options, ...files)).toEqual(expected);
});

test('aliases and the tsconfig lead to an origin that the bundler cannot find', async () => {
	const [aliased] = await expand({ aliases: { '@a': 'a' } }, 'b/Aliased.svelte');
	expect(aliased).toContain('$bindable(');
	project.write({ 'tsconfig.json': '{ "compilerOptions": { "paths": { "@a/*": ["./a/*"] } } }' });
	expect(await expand({}, 'b/Aliased.svelte')).toEqual([aliased]);
});

test('debug logs each expanded file and what it read', async () => {
	const log = vi.spyOn(console, 'log').mockImplementation(() => {});
	onTestFinished(() => log.mockRestore());
	await expand({ extensions: ['.svx'] }, 'b/Page.svx');
	expect(log).not.toHaveBeenCalled();
	await expand({ extensions: ['.svx'], debug: true }, 'b/Page.svx');
	expect(log.mock.calls).toEqual([[expect.stringMatching(/Page\.svx, reading b.x\.svelte\.js/)]]);
});

describe('outputTransformed', () => {
	test('writes beside the source', async () => {
		const [code] = await expand({ outputTransformed: true }, 'a/x.svelte.js');
		expect(project.read('a/x.svelte.js.transformed.txt')).toBe(code);
	});

	test('keeps files of one name apart in outputDir, also from outside the root', async () => {
		const options = { outputTransformed: true, outputDir: '../out/deep', root: project.path('a') };
		await expand(options, 'a/x.svelte.js', 'b/x.svelte.js');
		expect(listing('out')).toEqual([
			'deep/__/b/x.svelte.js.transformed.txt',
			'deep/x.svelte.js.transformed.txt'
		]);
	});

	test('is shared with the preprocessor, until a plugin turns it off', async () => {
		const run = () =>
			preprocess(project.read('b/Page.svx'), svelteOriginPreprocess(), {
				filename: project.path('b/Page.svx')
			});
		svelteOrigin({ root: project.root, outputDir: 'out' });
		await run();
		expect(existsSync(project.path('out'))).toBe(false);
		svelteOrigin({ root: project.root, outputDir: 'out', outputTransformed: true });
		await run();
		expect(listing('out')).toEqual(['b/Page.svx.transformed.txt']);
	});
});

describe('a bad option gets an error that names it', () => {
	test.each([
		['extensions', '.origin.ts'],
		['debug', 'yes'],
		['outputTransformed', 1],
		['outputDir', ''],
		['aliases', [{ find: 'a' }]],
		['aliases', { a: 1 }],
		['root', 1],
		['autoDetectAliases', null],
		['tsconfig', {}],
		['svelteConfig', true],
		['include', [1]],
		['exclude', () => true],
		['alias', {}],
		['toString', 1]
	])('%s: %o', (name, value) => {
		const creators = BUNDLERS.map((bundler) => svelteOrigin[bundler]);
		for (const create of [svelteOrigin, svelteOriginPreprocess, ...creators]) {
			expect(() => create({ [name]: value })).toThrow(`"${name}"`);
		}
	});
});

describe('a set-up that cannot work says what to change', () => {
	const withEsbuild = (...plugins) =>
		esbuild({
			entryPoints: [project.path('a/x.svelte.js')],
			write: false,
			logLevel: 'silent',
			plugins
		});
	const ORDER = '[svelteOrigin.esbuild(), sveltePlugin(options)]';

	test('esbuild-svelte first', () =>
		expect(withEsbuild(sveltePlugin(), svelteOrigin.esbuild())).rejects.toThrow(ORDER));

	test('no esbuild-svelte', () =>
		expect(withEsbuild(svelteOrigin.esbuild())).rejects.toThrow(ORDER));

	test('the plain plugin in esbuild', () =>
		expect(withEsbuild(svelteOrigin(), sveltePlugin())).rejects.toThrow('svelteOrigin.esbuild()'));

	test.each([
		['webpack', 'webpack'],
		['rspack', '@rspack/core']
	])('the plain plugin in %s', async (bundler, name) => {
		const { default: create } = await import(name);
		expect(() => create({ plugins: [svelteOrigin()] })).toThrow(`svelteOrigin.${bundler}()`);
	});
});
