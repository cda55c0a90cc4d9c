import fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { parseProgram } from '../../src/compiler/parse/javascript.ts';
import { transformScript } from '../../src/index.ts';
import { Finder } from '../../src/shapes/finder.ts';
import { Transformer } from '../../src/transform/transformer.ts';
import { scratch } from '../support/scratch.js';

vi.mock('../../src/compiler/parse/javascript.ts', { spy: true });

const origin = (name, props) =>
	`export const ${name} = $origin({ props: $origin.props({ ${props} }) });`;
const user = (name, from) =>
	`<script>import { ${name} } from '${from}'; const it = $origin.component(${name});</script>`;

let project, transformer, dependencies;
beforeEach(() => {
	project = scratch();
	transformer = new Transformer();
	parseProgram.mockClear();
});
afterEach(() => project.remove());

function request(name) {
	dependencies = [];
	return {
		filename: join(project.root, name),
		isComponent: name.endsWith('.svelte'),
		resolve: (specifier, importer) => join(dirname(importer), specifier),
		onDependency: (file) => dependencies.push(relative(project.root, file))
	};
}

const propsOf = async (source) =>
	(await transformer.describe(source, request('User.svelte'))).calls[0].props
		.map(({ name, bindable }) => (bindable ? `bind:${name}` : name))
		.join(' ');

const parsed = (name) =>
	parseProgram.mock.calls.filter(([file]) => file.filename.endsWith(name)).length;

test('an origin file is parsed once for each change, and a file without macros never', async () => {
	for (const [round, props] of ['a: 1', 'b: 1'].entries()) {
		const source = origin('A', props);
		project.write({ 'a.svelte.js': source });
		const users = Array.from({ length: 20 }, (_, i) =>
			transformer.transform(user('A', './a.svelte.js'), request(`User${i}.svelte`))
		);
		for (const { code } of await Promise.all(users)) expect(code).toContain(`{ ${props[0]}: __`);
		await transformer.transform(source, request('a.svelte.js'));
		await transformer.transform(source, request('a.svelte.js'));
		expect(parsed('a.svelte.js')).toBe(round + 1);
	}
	expect(await transformer.transform('let a = $state(1);', request('b.svelte.js'))).toBeUndefined();
	expect(parsed('b.svelte.js')).toBe(0);
});

test('a module is checked against its parent, also if a component has read it first', async () => {
	const parent = (props) => `export class A { props = $origin.props({ ${props} }); }`;
	const child = `import { A } from './a.svelte.js';
		export class B extends A { props = $origin.props([A], { onopen: $origin.onchange('open') }); }`;
	project.write({ 'a.svelte.js': parent('open: false'), 'b.svelte.js': child });
	expect(await propsOf(user('B', './b.svelte.js'))).toBe('open onopen');
	await transformer.transform(child, request('b.svelte.js'));

	project.write({ 'a.svelte.js': parent('shown: false') });
	await expect(transformer.transform(child, request('b.svelte.js'))).rejects.toMatchObject({
		code: 'onchange_without_prop'
	});
});

test('a large barrel leads straight to the file that has the name, also after it moves', async () => {
	const ids = Array.from({ length: 30 }, (_, i) => i);
	project.write({
		'index.js': ids.map((i) => `export * from './m${i}.svelte.js';`).join('\n'),
		...Object.fromEntries(ids.map((i) => [`m${i}.svelte.js`, origin(`M${i}x`, `p${i}: 1`)]))
	});
	expect(await propsOf(user('M25x', './index.js'))).toBe('p25');
	expect(dependencies).toEqual(['index.js', 'm25.svelte.js']);

	project.write({ 'm25.svelte.js': '', 'm28.svelte.js': origin('M25x', 'moved: 1') });
	expect(await propsOf(user('M25x', './index.js'))).toBe('moved');
});

test('the compiled form keeps its shape', async () => {
	const source = `
		const Shared = $origin.props({ a: $bindable([]), __proto__: 1 });
		const Base = $origin({ props: Shared });
		const Middle = () => $origin([Base], { options: $origin.props({ 'b-c': $bindable() }) });
		export const Top = $origin([Middle()], { props: $origin.props([Shared], { d() {} }) });`;
	const { code } = transformScript(source, { filename: 'a.svelte.js' });
	project.write({
		'source.svelte.js': source,
		'linked.svelte.js': code,
		'inlined.svelte.js': code.replace('svelte-origin/runtime', '../__svelte-origin-runtime.js')
	});
	for (const name of ['source', 'linked', 'inlined']) {
		expect(await propsOf(user('Top', `./${name}.svelte.js`))).toBe('bind:a __proto__ bind:b-c d');
	}
});

test.each(['2, (Base) => class extends Base {}', '{ __attrSchema: {} }'])(
	'another compiled format is refused: %s',
	async (args) => {
		project.write({
			'a.svelte.js': `import { __createOrigin as c } from 'svelte-origin/runtime';\nexport const A = c(${args});`
		});
		await expect(propsOf(user('A', './a.svelte.js'))).rejects.toMatchObject({
			code: 'unsupported_format',
			line: 2
		});
	}
);

test('a fault in an origin file is reported there, and that file is a dependency', async () => {
	project.write({ 'a.svelte.js': '\nexport const A = $origin({ ...b });' });
	await expect(propsOf(user('A', './a.svelte.js'))).rejects.toMatchObject({
		filename: join(project.root, 'a.svelte.js'),
		line: 2
	});
	expect(dependencies).toEqual(['a.svelte.js']);
});

test('a go-between in a syntax that is not JavaScript leaves the shape unknown', async () => {
	project.write({ 'a.js': 'export const A = <div />;' });
	const { warnings } = await transformer.transform(user('A', './a.js'), request('User.svelte'));
	expect(warnings).toMatchObject([{ code: 'unknown_shape' }]);
});

test.each([
	['Latin-1', Buffer.from(origin('A', "name: 'é'"), 'latin1')],
	['UTF-16', Buffer.from(`\uFEFF${origin('A', 'a: 1')}`, 'utf16le')],
	['UTF-16 without a mark', Buffer.from(origin('A', 'a: 1'), 'utf16le')]
])('a file in %s is named as not UTF-8', async (_, bytes) => {
	project.write({ 'a.svelte.js': bytes });
	await expect(propsOf(user('A', './a.svelte.js'))).rejects.toMatchObject({ code: 'not_utf8' });
	expect(dependencies).toEqual(['a.svelte.js']);
});

test('so is the file in hand, though the bundler decoded it', async () => {
	project.write({ 'a.svelte.js': Buffer.from(origin('A', "name: 'é'"), 'latin1') });
	const decoded = fs.readFileSync(join(project.root, 'a.svelte.js'), 'utf8');
	await expect(transformer.transform(decoded, request('a.svelte.js'))).rejects.toMatchObject({
		code: 'not_utf8'
	});
	project.write({ 'a.svelte.js': decoded });
	expect((await transformer.transform(decoded, request('a.svelte.js'))).code).toContain('\uFFFD');
});

test('on a disk that ignores case, an import that finds the component says so', async () => {
	const source = user('Counter', './counter.svelte');
	const finder = new Finder({
		resolve: () => '/app/counter.svelte',
		read: () => source,
		depend() {},
		exportsOf: () => ({ named: new Map(), stars: [] }),
		nameOnDisk: () => 'Counter.svelte'
	});
	const importer = { filename: '/app/Counter.svelte', source };
	const lookup = finder.find({ importer, source: './counter.svelte', start: 32, name: 'Counter' });
	await expect(lookup).rejects.toThrow(/found the component `Counter.svelte`.*counter\.svelte\.js/);
});

test('a path with Windows separators is the same file', async () => {
	const source = origin('A', 'a: 1');
	for (const filename of ['C:\\my app\\[id]\\a.svelte.js', 'C:/my app/[id]/a.svelte.js']) {
		const { code } = await transformer.transform(source, { ...request(''), filename });
		expect(code).toContain('__createOrigin');
	}
	expect(parsed('a.svelte.js')).toBe(1);
});
