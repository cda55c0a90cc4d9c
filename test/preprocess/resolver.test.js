import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { createResolver } from '../../src/files/resolver.js';

let root;

beforeEach(() => {
	root = realpathSync(mkdtempSync(join(tmpdir(), 'origin-resolver [é]-')));
});
afterEach(() => rmSync(root, { recursive: true }));

function write(files) {
	for (const [name, content] of Object.entries(files)) {
		mkdirSync(dirname(join(root, name)), { recursive: true });
		writeFileSync(
			join(root, name),
			typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content)
		);
	}
}

function resolverFor(options, importer = 'src/App.svelte') {
	const resolve = createResolver({ root, ...options });
	return async (specifier) => {
		const file = await resolve(specifier, join(root, importer));
		return file && relative(root, file).replaceAll('\\', '/');
	};
}

const paths = (paths) => ({ compilerOptions: { paths } });

test.each([
	['./a.svelte.ts', 'src/a.svelte.ts'],
	['./a.svelte.js', 'src/a.svelte.ts'],
	['./a.svelte', 'src/a.svelte.ts'],
	['./Both.svelte', 'src/Both.svelte'],
	['./c#/b', 'src/c#/b.js'],
	['../src/folder', 'src/folder/index.ts'],
	['./missing', undefined],
	['missing', undefined]
])('resolves %s', async (specifier, file) => {
	const names = ['a.svelte.ts', 'Both.svelte', 'Both.svelte.ts', 'c#/b.js', 'folder/index.ts'];
	write(Object.fromEntries(names.map((name) => [`src/${name}`, ''])));
	expect(await resolverFor()(specifier)).toBe(file);
});

test('reads tsconfig paths through extends, comments and a byte order mark', async () => {
	write({
		'tsconfig.json': '\uFEFF{\r\n// A comment.\r\n"extends": "./config/base",\r\n}',
		'config/base.json': `\uFEFF${JSON.stringify(paths({ '@ui/*': ['../gone/*', '../c#/*'] }))}`,
		'c#/a.svelte.ts': ''
	});
	expect(await resolverFor()('@ui/a.svelte.js')).toBe('c#/a.svelte.ts');
});

test('says so if a tsconfig that it needs is not UTF-8', async () => {
	const text = `\uFEFF${JSON.stringify(paths({ '@ui/*': ['./src/*'] }))}`;
	write({ 'tsconfig.json': Buffer.from(text, 'utf16le'), 'src/a.js': '' });
	await expect(resolverFor()('@ui/a.js')).rejects.toThrow(/tsconfig\.json.*not UTF-8/);
});

test('reads the paths of a jsconfig, and of a referenced project', async () => {
	write({
		'jsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
		'tsconfig.app.json': paths({ '~/*': ['./src/*'] }),
		'src/a.js': ''
	});
	expect(await resolverFor()('~/a')).toBe('src/a.js');
});

test("reads SvelteKit's generated tsconfig, and does without it", async () => {
	write({
		'tsconfig.json': { extends: './.svelte-kit/tsconfig.json' },
		'src/lib/a.js': '',
		'src/parts/a.js': ''
	});
	const resolve = resolverFor();
	expect(await resolve('$lib/a')).toBe('src/lib/a.js');
	expect(await resolve('$parts/a')).toBeUndefined();
	write({ '.svelte-kit/tsconfig.json': paths({ '$parts/*': ['../src/parts/*'] }) });
	expect(await resolve('$parts/a')).toBe('src/parts/a.js');
});

test('reads computed values of kit.alias and kit.files.lib', async () => {
	write({
		'svelte.config.mjs': `const at = (name) => 'src/' + name;
			export default { kit: {
				files: { lib: at('shared') },
				alias: { $ui: at('ui'), '$ui/deep': at('deep'), 'star/*': at('ui/*'), one: at('ui/a.js') }
			} };`,
		'src/shared/index.js': '',
		'src/ui/a.js': '',
		'src/ui/deep/a.js': '',
		'src/deep/a.js': ''
	});
	const found = await Promise.all(
		['$lib', '$ui/a', '$ui/deep/a', 'star/a', 'one', '$uia'].map(resolverFor())
	);
	expect(found).toEqual([
		'src/shared/index.js',
		'src/ui/a.js',
		'src/deep/a.js',
		'src/ui/a.js',
		'src/ui/a.js',
		undefined
	]);
});

test('follows package imports, the svelte condition and field, and links', async () => {
	write({
		'package.json': { imports: { '#lib/*': './src/lib/*' } },
		'src/lib/a.svelte.ts': '',
		'packages/ui/package.json': { exports: { './a': { svelte: './a.js', default: './b.js' } } },
		'packages/ui/a.js': '',
		'packages/ui/b.js': '',
		'node_modules/old/package.json': { svelte: 'a.js', main: 'b.js' },
		'node_modules/old/a.js': '',
		'node_modules/old/b.js': ''
	});
	symlinkSync(join(root, 'packages/ui'), join(root, 'node_modules/ui'), 'junction');
	expect(await Promise.all(['#lib/a.svelte.js', 'ui/a', 'old'].map(resolverFor()))).toEqual([
		'src/lib/a.svelte.ts',
		'packages/ui/a.js',
		'node_modules/old/a.js'
	]);
});

test('uses the config nearest to the importer', async () => {
	write({
		'tsconfig.json': paths({ x: ['./outer.js'] }),
		'app/tsconfig.json': paths({ x: ['./inner.js'] }),
		'outer.js': '',
		'app/inner.js': ''
	});
	expect(await resolverFor({}, 'app/src/App.svelte')('x')).toBe('app/inner.js');
});

test("never runs an installed package's config", async () => {
	write({ 'node_modules/ui/svelte.config.mjs': 'throw new Error("ran")' });
	expect(await resolverFor({}, 'node_modules/ui/A.svelte')('x')).toBeUndefined();
});

test('honours aliases, autoDetectAliases, tsconfig and svelteConfig', async () => {
	write({
		'tsconfig.json': paths({ x: ['./a.js'] }),
		'other.json': paths({ x: ['./b.js'] }),
		'kit.mjs': 'export default { kit: { alias: { x: "c.js" } } }',
		...Object.fromEntries(['a.js', 'b.js', 'c.js', 'sub/d.js'].map((name) => [name, '']))
	});
	expect(await resolverFor()('x')).toBe('a.js');
	expect(await resolverFor({ tsconfig: 'other.json' })('x')).toBe('b.js');
	expect(await resolverFor({ svelteConfig: 'kit.mjs' })('x')).toBe('c.js');
	expect(await resolverFor({ aliases: { x: 'sub\\d.js' } })('x')).toBe('sub/d.js');
	expect(await resolverFor({ autoDetectAliases: false })('x')).toBeUndefined();
});

test.each(['tsconfig', 'svelteConfig'])('names the option %s if its file is missing', (option) =>
	expect(resolverFor({ [option]: 'gone' })('x')).rejects.toThrow(`Option "${option}" names`)
);

test('reports a broken config only for an import that nothing else resolves', async () => {
	write({ 'tsconfig.json': { extends: './gone.json' }, 'node_modules/ui/index.js': '' });
	expect(await resolverFor()('ui')).toBe('node_modules/ui/index.js');
	await expect(resolverFor()('@/a')).rejects.toThrow(/Cannot read .*tsconfig\.json.*gone\.json/);
});
