import fs from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { installDom } from '../support/conformance-run.js';
import { checkout, scratch } from '../support/scratch.js';
import { viteBuild } from '../support/vite-build.js';

const origin = (name) =>
	`export const ${name} = $origin({ props: $origin.props({ n: 1 }), bump${name}() { this.props.n++ } });`;

const project = scratch({
	'a.svelte.js': `${origin('A')}\n${origin('Unused')}`,
	'b.svelte.js': origin('B'),
	'app.svelte.js': `
		import { A } from './a.svelte.js';
		import { B } from './b.svelte.js';
		export const a = $origin.create(A), b = $origin.create(B);`
});
let built, code;
beforeAll(async () => {
	built = await viteBuild(project.root, 'app.svelte.js');
	code = fs.readFileSync(built.file, 'utf8');
});
afterAll(project.remove);

test('a Vite build lends the runes once, for all modules', async () => {
	expect(code.match(/State: class/g)).toHaveLength(1);
	installDom();
	const { a, b } = await built.load();
	a.bumpA();
	b.bumpB();
	expect([a.props.n, b.props.n]).toEqual([2, 2]);
});

test('an unused origin is left out, and so are the runes for effects', () => {
	expect(code).toContain('bumpA');
	expect(code).not.toMatch(/bumpUnused|woken/);
});

test.each([
	['lifetimes', '$life'],
	['attachments', '$keys'],
	['inheritance', '.above'],
	['context', 'to inject'],
	['merging', 'defaultPrevented'],
	['ids', 'svelte-origin.ids'],
	['computed defaults', 'ComputedDefault'],
	['derived defaults', 'DerivedDefault'],
	['classes', '.waiting = slots'],
	['required props', 'required:']
])('an app without %s has no code for that', (_, sign) => {
	expect(fs.readFileSync(join(checkout, 'dist/runtime.js'), 'utf8')).toContain(sign);
	expect(code).not.toContain(sign);
});

test.each([
	['definition', '$origin({ props: $origin.props({ n: 1 }) })'],
	['class', 'class { props = $origin.props({ n: 1 }); }']
])('a %s that writes no prop has no code for writes', async (name, origin) => {
	const file = `${name}.svelte.js`;
	project.write({
		[file]: `export const make = (box) => $origin.create(${origin}, { n: box.n });`
	});
	const reading = await viteBuild(project.root, file);
	expect(code).toContain('keptBeside');
	expect(fs.readFileSync(reading.file, 'utf8')).not.toContain('keptBeside');
	installDom();
	expect((await reading.load()).make({ n: 2 }).props.n).toBe(2);
});
