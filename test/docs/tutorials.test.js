// Puts the examples of the tutorials in a SvelteKit app that has only the plugin.
// `fixtures` has the rest of the app, and the tests that use each example as its page says.
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run } from '../support/pack.js';
import { copy, scratch } from '../support/scratch.js';
import { blocksIn, read, TUTORIALS } from './pages.js';

/**
 * Writes a page's examples. A name with no folder goes in `src/lib/<page>/1`. A section that shows
 * such a file again works on a copy of that folder, with the next number.
 */
function writeExamples(page) {
	const files = {};
	let version = 1;
	for (const blocks of read(page).split(/^## /m).map(blocksIn)) {
		if (blocks.some(({ name }) => name in files)) version++;
		for (const { name, code } of blocks) files[name] = code;
		const folder = `src/lib/${basename(page, '.md')}/${version}`;
		for (const [name, code] of Object.entries(files)) {
			project.write({ [name.startsWith('src/') ? name : `${folder}/${name}`]: code });
		}
	}
	expect(Object.keys(files), `the examples of ${page}`).not.toEqual([]);
}

const project = scratch();
afterAll(project.remove);

beforeAll(async () => {
	copy(join(import.meta.dirname, 'fixtures'), project.root);
	TUTORIALS.forEach(writeExamples);
	await run(project.root, 'svelte-kit', 'sync');
});

test('the examples type-check, and the guide is right about a missing prop', async () => {
	project.write({
		'src/lib/Mistake.svelte': `<script lang="ts">import Stars from './guide/1/Stars.svelte';</script><Stars />`
	});
	const { stdout } = await run(project.root, 'svelte-check', '--output', 'machine').catch(
		(failure) => failure
	);
	expect(stdout.match(/ (ERROR|WARNING) .*/g)).toEqual([
		expect.stringMatching(/Mistake\.svelte.*'label' is missing/)
	]);
});

test("the examples do what their pages say, and the pages' own tests pass", async () => {
	const { stdout, stderr } = await run(project.root, 'vitest', 'run', '--reporter=verbose');
	expect(stdout).toMatch(/✓ .*rating\.svelte\.test\.ts/);
	expect(stdout).toMatch(/✓ .*folder\.svelte\.test\.ts/);
	expect(stdout + stderr).not.toMatch(/\[(vite-plugin-)?svelte(-origin)?\]/);
});
