// Puts the examples of the tutorials in a SvelteKit app that has only the plugin.
// `fixtures` has the rest of the app, and the tests that use each example as its page says.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run } from '../support/pack.js';
import { copy, scratch } from '../support/scratch.js';
import { blocksIn, read, TUTORIALS } from './pages.js';

/** Where each example was first written. */
const examples = [];

/**
 * Writes a page's examples. A name with no folder goes in `src/lib/<page>/1`. A section that shows
 * such a file again works on a copy of that folder, with the next number.
 */
function writeExamples(page) {
	const files = {};
	let version = 1;
	for (const section of read(page).split(/^## /m)) {
		const blocks = blocksIn(section).filter(({ name }) => name && !name.endsWith('.config.js'));
		if (blocks.some(({ name }) => name in files)) version++;
		for (const { name, code } of blocks) files[name] = code;
		const folder = `src/lib/${basename(page, '.md')}/${version}`;
		const pathOf = (name) => (name.startsWith('src/') ? name : `${folder}/${name}`);
		for (const [name, code] of Object.entries(files)) project.write({ [pathOf(name)]: code });
		examples.push(...blocks.map(({ name }) => pathOf(name)));
	}
	expect(Object.keys(files), `the examples of ${page}`).not.toEqual([]);
}

// Svelte's plugin compiles only the packages that an app lists.
const manifest = { type: 'module', devDependencies: { melt: '*', runed: '*' } };
const project = scratch({ 'package.json': JSON.stringify(manifest) });
afterAll(project.remove);

beforeAll(async () => {
	copy(join(import.meta.dirname, 'fixtures'), project.root);
	TUTORIALS.forEach(writeExamples);
	// The guide's last step is an edit that it describes in words.
	const stars = readFileSync(join(project.root, 'src/lib/guide/1/Stars.svelte'), 'utf8');
	project.write({
		'src/lib/guide/1/SavedStars.svelte': stars
			.replaceAll('Rating', 'SavedRating')
			.replace('./rating', './saved-rating')
	});
	await run(project.root, 'svelte-kit', 'sync');
});

test('the examples type-check, and the guide is right about a missing prop', async () => {
	project.write({
		'src/lib/Mistake.svelte': `<script lang="ts">import Stars from './guide/1/Stars.svelte';</script><Stars />`
	});
	const { stdout } = await run(project.root, 'svelte-check', '--output', 'machine').catch(
		(failure) => failure
	);
	expect(stdout.match(/ (ERROR|WARNING) .*/g).sort()).toEqual([
		expect.stringMatching(/Mistake\.svelte.*'label' is missing/),
		// The README's class by hand would need a type written out, in an app that checks JavaScript.
		expect.stringMatching(/by-hand\.svelte\.js.*'props' implicitly has an 'any' type/)
	]);
});

test("every example runs and does what its page says, and the pages' own tests pass", async () => {
	const { stdout, stderr } = await run(project.root, 'vitest', 'run', '--reporter=verbose');
	expect(stdout).toMatch(/✓ .*rating\.svelte\.test\.ts/);
	expect(stdout).toMatch(/✓ .*folder\.svelte\.test\.ts/);
	expect(stdout + stderr).not.toMatch(/\[(vite-plugin-)?svelte(-origin)?\]/);

	const loaded = readFileSync(join(project.root, 'loaded.txt'), 'utf8');
	expect(examples.filter((path) => !loaded.includes(`/${path}\n`))).toEqual([]);
});

// Only a block with a name becomes a file. `examples.test.js` tries those that show a mistake.
test.each(TUTORIALS)('every example in %s has a name, unless it shows a mistake', (page) => {
	const unnamed = blocksIn(read(page)).filter(({ language, name }) => !name && language !== 'sh');
	expect(unnamed.filter(({ code }) => !code.includes('// error: '))).toEqual([]);
});
