import fs from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { installDom } from '../support/conformance-run.js';
import { scratch } from '../support/scratch.js';
import { viteBuild } from '../support/vite-build.js';

const origin = (name) =>
	`export const ${name} = $origin({ props: $origin.props({ n: 1 }), bump${name}() { this.props.n++ } });`;

const project = scratch({
	'a.svelte.js': `${origin('A')}\n${origin('Unused')}`,
	'b.svelte.js': origin('B'),
	'app.svelte.js': `
		import { A } from './a.svelte.js';
		import { B } from './b.svelte.js';
		export const a = $origin.create(A), b = $origin.create(B);`,
	'everything.svelte.js': `
		import { Unused } from './a.svelte.js';
		const Full = $origin([Unused], {
			props: $origin.props({ list: [], twice: $derived(this.props.n * 2), name: $origin.required() }),
			id: $props.id(),
			$focus(element) { element.focus(); }
		}, function () { $effect(() => console.log(this.id)); return () => console.log('gone'); });
		class Plain { props = $origin.props({ n: 1 }); }
		export const use = (more) => [
			$origin.provide($origin.create(Full, { name: 'a' })),
			$origin.inject(Full),
			$origin.create(Plain),
			$origin.merge({}, more)
		];`
});
/** `everything` is a like build that uses each feature. A sign that it lacks would prove nothing. */
let built, code, everything;
beforeAll(async () => {
	built = await viteBuild(project.root, 'app.svelte.js');
	code = fs.readFileSync(built.file, 'utf8');
	everything = fs.readFileSync(
		(await viteBuild(project.root, 'everything.svelte.js')).file,
		'utf8'
	);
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

test.each([
	['a use of an origin', 'bumpUnused'],
	['effects', 'woken'],
	['lifetimes', '$life'],
	['attachments', '$keys'],
	['inheritance', '.above'],
	['context', 'missing_provider'],
	['merging', 'defaultPrevented'],
	['ids', 'svelte-origin.ids'],
	['computed defaults', 'ComputedDefault'],
	['derived defaults', 'DerivedDefault'],
	['classes', '.waiting = slots'],
	['required props', 'required:']
])('an app without %s has no code for that', (_, sign) => {
	expect([everything, code].map((build) => build.includes(sign))).toEqual([true, false]);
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
	expect(code).toContain('class extends Variable');
	expect(fs.readFileSync(reading.file, 'utf8')).not.toContain('class extends Variable');
	installDom();
	expect((await reading.load()).make({ n: 2 }).props.n).toBe(2);
});
