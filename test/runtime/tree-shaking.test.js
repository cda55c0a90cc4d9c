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

test('an unused origin is left out, and so are unused features', () => {
	expect(code).toContain('bumpA');
	for (const sign of ['bumpUnused', '$life', '$keys', '.above', 'to inject', 'woken']) {
		expect(code).not.toContain(sign);
	}
});
