// What the macros become in a few of the samples, all of which conformance.test.js runs.
import { join } from 'node:path';
import { transformScript } from 'svelte-origin';
import { svelteOriginPreprocess } from 'svelte-origin/preprocess';
import { afterAll, test } from 'vitest';
import { expectAsCheckedIn } from '../support/checked-in.js';
import { loadSamples, writeSamples } from '../support/conformance.js';
import { scratch } from '../support/scratch.js';

const SHOWN = [
	'classes/in-a-component-with-a-binding',
	'classes/a-subclass-adds-props-and-changes-defaults',
	'classes/from-code-with-live-and-bound-props',
	'classes/parts-find-each-other',
	'classes/a-wrapper-forwards-its-props',
	'whole-class/a-callback-follows-each-change-of-its-prop',
	'whole-class/a-parent-reads-a-prop-while-it-is-constructed',
	'as-svelte/inner-write-outlasts-a-change-to-a-spread',
	'as-svelte/owned-instances-come-back',
	'inherit/super-of-every-kind',
	'parts/merge-at-the-top-level-stays-live'
];

const samples = await loadSamples();
const project = scratch();
afterAll(project.remove);

async function expand(filename, content) {
	const result = filename.endsWith('.svelte')
		? await svelteOriginPreprocess({ root: project.root }).markup({ content, filename })
		: transformScript(content, { filename });
	return result?.code ?? content;
}

test.each(SHOWN)('the output of %s is as checked in', async (id) => {
	const sample = samples.find((each) => each.id === id);
	if (!sample) throw new Error(`There is no sample ${id}.`);
	writeSamples(project.root, [sample]);
	const changed = [];
	for (const [name, content] of Object.entries(sample.files)) {
		if (!name.includes('.svelte')) continue;
		const code = await expand(join(project.root, id, name), String(content));
		if (code !== String(content)) changed.push([name, code]);
	}
	await expectAsCheckedIn(id, changed);
});
