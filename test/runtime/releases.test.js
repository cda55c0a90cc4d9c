// An app and its libraries may be from different releases. Here the files of the conformance programs
// take turns between today's compiler and runtime, and those that first released format 1.
// The fixtures hold that runtime and that compiler's output. They are never rebuilt.
import fs from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installDom, runSample } from '../support/conformance-run.js';
import { loadSamples, writeSamples } from '../support/conformance.js';
import { checkout, scratch } from '../support/scratch.js';
import { buildSamples } from '../support/vite-build.js';

const fixture = (name) => fs.readFileSync(join(import.meta.dirname, 'fixtures', name));
const compiled = JSON.parse(fixture('format-1-programs.json'));
const samples = (await loadSamples()).filter(({ id }) => id in compiled);

const RELEASES = {
	today: { runtime: 'today.js' },
	first: { runtime: 'first.js', frozen: true },
	'first on the runtime of today': { runtime: 'today.js', frozen: true }
};

test('every released program is still there', () => {
	expect(samples.map(({ id }) => id).sort()).toEqual(Object.keys(compiled).sort());
});

describe.each([
	{ side: 'client', development: true, turns: ['first on the runtime of today'] },
	{ side: 'client', development: true, turns: ['today', 'first'] },
	{ side: 'client', development: false, turns: ['first', 'today'] },
	{ side: 'server', turns: ['first on the runtime of today', 'today'] },
	{ side: 'server', turns: ['today', 'first'] },
	{ side: 'server', turns: ['first', 'today'] }
])('$side with $turns', ({ turns, ...options }) => {
	const chosen = samples.filter((sample) => sample[options.side]);
	const runtimeOf = new Map();
	const used = new Set();
	let project, bundle;

	const linkRuntimes = {
		name: 'link-runtimes',
		enforce: 'pre',
		resolveId(id, importer) {
			if (id !== 'svelte-origin/runtime') return;
			const runtime = runtimeOf.get(relative(project.root, importer)) ?? 'today.js';
			used.add(runtime);
			return join(project.root, runtime);
		}
	};

	beforeAll(async () => {
		project = scratch({
			'today.js': fs.readFileSync(join(checkout, 'dist/runtime.min.js')),
			'first.js': fixture('format-1.js')
		});
		writeSamples(project.root, chosen);
		for (const { id } of chosen) {
			Object.entries(compiled[id]).forEach(([name, code], turn) => {
				const { runtime, frozen } = RELEASES[turns[turn % turns.length]];
				runtimeOf.set(join(id, name), runtime);
				if (frozen) project.write({ [join(id, name)]: code });
			});
		}
		const built = await buildSamples(project, chosen, { ...options, plugins: [linkRuntimes] });
		installDom();
		bundle = await built.load();
	});
	afterAll(() => project.remove());

	test('each runtime takes part', () => {
		expect(used).toEqual(new Set(turns.map((turn) => RELEASES[turn].runtime)));
	});

	test.each(chosen.map((sample) => [sample.id, sample]))('%s', (_, sample) =>
		runSample(bundle, sample, options.side, options)
	);
});
