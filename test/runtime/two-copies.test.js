// A library carries its own copy of the runtime, which may not have run anything before the app's.
import fs from 'node:fs';
import { join } from 'node:path';
import { transformScript } from 'svelte-origin';
import { afterAll, expect, test } from 'vitest';
import { installDom } from '../support/conformance-run.js';
import { checkout, scratch } from '../support/scratch.js';
import { viteBuild } from '../support/vite-build.js';

const project = scratch();
afterAll(project.remove);

const add = 'add() { this.props.items.push(1); this.props.n += this.props.items.length }';
const props = '$origin.props({ n: 1, items: $bindable([]) })';

test.each([
	['its origin', `$origin({ props: ${props}, ${add} })`, 'Shared'],
	['its origin as a first parent', `$origin({ ${add} })`, `$origin([Shared], { props: ${props} })`],
	[
		'its origin as a second parent',
		`$origin({ props: ${props} }, function () {})`,
		`$origin([$origin({ ${add} }), Shared], {})`
	],
	['its schema', props, `$origin({ props: Shared, ${add} })`]
])('an app uses %s', async (_, shared, used) => {
	const { code } = transformScript(`export const Shared = ${shared};`, { filename: 'a.svelte.js' });
	project.write({
		'__svelte-origin-runtime.js': fs.readFileSync(join(checkout, 'dist/runtime.min.js')),
		'library.svelte.js': code.replace('svelte-origin/runtime', './__svelte-origin-runtime.js'),
		'app.svelte.js': `
			import { Shared } from './library.svelte.js';
			export const source = $state({ n: 1, items: [] });
			export const given = $origin.create(${used}, { n: source.n * 10, items: source.items });
			export const bare = $origin.create(${used});`
	});
	const built = await viteBuild(project.root, 'app.svelte.js');
	installDom();
	const { source, given, bare } = await built.load();

	source.items = undefined;
	for (const instance of [given, bare, given]) instance.add();
	expect([given.props.n, bare.props.n]).toEqual([13, 2]);
	source.n = 2;
	expect(given.props.n).toBe(20);
});
