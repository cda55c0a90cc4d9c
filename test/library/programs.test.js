// Each conformance program is post-processed as a library of its own, and then runs on its copy of
// the runtime. So whatever set of features a copy has, it must lack nothing that they need.
import { join } from 'node:path';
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
beforeAll(async () => {
	const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
	for (const { id } of samples) {
		errors.push(...(await postProcess({ dir: join(project.root, id) })).errors);
	}
	warn.mockRestore();
});

test('all are processed', () => expect(errors).toEqual([]));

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
