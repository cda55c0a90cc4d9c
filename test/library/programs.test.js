// Each conformance program is post-processed as a library of its own, and then runs on its copy of
// the runtime. So whatever set of features a copy has, it must lack nothing that they need.
import fs from 'node:fs';
import { join } from 'node:path';
import { transformScript } from 'svelte-origin';
import { postProcess } from 'svelte-origin/post-process';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { installDom, runSample } from '../support/conformance-run.js';
import { loadSamples, writeSamples } from '../support/conformance.js';
import { scratch } from '../support/scratch.js';
import { buildSamples } from '../support/vite-build.js';

const samples = (await loadSamples()).filter(({ error, alias }) => !error && !alias);
const project = scratch();
writeSamples(project.root, samples);
afterAll(project.remove);

const errors = [];
let atFirst;
beforeAll(async () => {
	atFirst = unprocessed();
	const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
	for (const { id } of samples) {
		errors.push(...(await postProcess({ dir: join(project.root, id) })).errors);
	}
	warn.mockRestore();
});

/** The files that the build below would expand itself, or link to the package's own runtime. */
const unprocessed = () =>
	samples
		.flatMap(({ id, files }) => Object.keys(files).map((name) => join(id, name)))
		.filter((filename) => filename.includes('.svelte') && !filename.includes('node_modules'))
		.filter((filename) => {
			const source = fs.readFileSync(join(project.root, filename), 'utf8');
			return (
				source.includes('svelte-origin/runtime') || transformScript(source, { filename }).changed
			);
		});

test('all are processed', () => {
	expect(errors).toEqual([]);
	expect(atFirst.length).toBeGreaterThan(samples.length / 2);
	expect(unprocessed()).toEqual([]);
});

describe.each(['client', 'server'])('%s', (side) => {
	const chosen = samples.filter((sample) => sample[side]);
	const options = { side, development: side === 'client' };
	let bundle;

	beforeAll(async () => {
		const built = await buildSamples(project, chosen, options);
		installDom();
		bundle = await built.load();
	});

	test.each(chosen.map((sample) => [sample.id, sample]))('%s', (_, sample) =>
		runSample(bundle, sample, side, options)
	);
});
