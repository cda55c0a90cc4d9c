// An app and its libraries may each have another release of the runtime. Here the files of every
// conformance program take turns between today's minified copy and the first one of format 1.
import fs from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installDom, runSample } from '../support/conformance-run.js';
import { loadSamples, writeSamples } from '../support/conformance.js';
import { checkout, scratch } from '../support/scratch.js';
import { buildSamples } from '../support/vite-build.js';

const samples = await loadSamples();
const project = scratch({
	'today.js': fs.readFileSync(join(checkout, 'dist/runtime.min.js')),
	'first.js': fs.readFileSync(join(import.meta.dirname, 'fixtures/format-1.js'))
});
writeSamples(project.root, samples);
afterAll(project.remove);

const turns = new Map(
	samples.flatMap(({ id, files }) =>
		Object.keys(files)
			.filter((name) => name.includes('.svelte'))
			.map((name, turn) => [join(id, name), turn])
	)
);

describe.each([
	{ side: 'client', development: true, copies: ['today.js'] },
	{ side: 'client', development: true, copies: ['today.js', 'first.js'] },
	{ side: 'client', development: false, copies: ['first.js', 'today.js'] },
	{ side: 'server', copies: ['today.js', 'first.js'] },
	{ side: 'server', copies: ['first.js', 'today.js'] }
])('$side with $copies', ({ copies, ...options }) => {
	const chosen = samples.filter((sample) => sample[options.side]);
	const used = new Set();
	let bundle;

	const takeTurns = {
		name: 'take-turns',
		enforce: 'pre',
		resolveId(id, importer) {
			if (id !== 'svelte-origin/runtime') return;
			const turn = turns.get(relative(project.root, importer)) ?? 0;
			const copy = copies[turn % copies.length];
			used.add(copy);
			return join(project.root, copy);
		}
	};

	beforeAll(async () => {
		const built = await buildSamples(project, chosen, { ...options, plugins: [takeTurns] });
		installDom();
		bundle = await built.load();
	});

	test('each copy takes part', () => expect(used).toEqual(new Set(copies)));

	test.each(chosen.map((sample) => [sample.id, sample]))('%s', (_, sample) =>
		runSample(bundle, sample, options.side, options)
	);
});
