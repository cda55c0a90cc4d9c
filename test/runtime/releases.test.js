// An app and its libraries may be from different releases. Here the files of the conformance programs
// take turns between today's compiler and runtime, and those of an earlier release.
// The fixtures hold each release's runtime and its compiler's output. They are never rebuilt.
import fs from 'node:fs';
import { join, relative } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installDom, runSample } from '../support/conformance-run.js';
import { loadSamples, writeSamples } from '../support/conformance.js';
import { checkout, scratch } from '../support/scratch.js';
import { buildSamples } from '../support/vite-build.js';

const fixture = (name) => fs.readFileSync(join(import.meta.dirname, 'fixtures', name));
const allSamples = await loadSamples();
const programsOf = (frozen) => JSON.parse(fixture(`${frozen}-programs.json`));

const FROZEN = ['format-1', 'format-1-more-helpers', 'format-1-classes'];
const RELEASES = {
	today: { runtime: 'today.js' },
	earlier: { runtime: 'earlier.js', isFrozen: true },
	'earlier on the runtime of today': { runtime: 'today.js', isFrozen: true }
};
const MIXES = [
	{ side: 'client', development: true, turns: ['earlier on the runtime of today'] },
	{ side: 'client', development: true, turns: ['today', 'earlier'] },
	{ side: 'client', development: false, turns: ['earlier', 'today'] },
	{ side: 'server', turns: ['earlier on the runtime of today', 'today'] },
	{ side: 'server', turns: ['today', 'earlier'] },
	{ side: 'server', turns: ['earlier', 'today'] }
];

test.each(FROZEN)('every program of %s is still there', (frozen) => {
	const ids = allSamples.map(({ id }) => id);
	expect(Object.keys(programsOf(frozen)).filter((id) => !ids.includes(id))).toEqual([]);
});

describe.each(FROZEN.flatMap((frozen) => MIXES.map((mix) => ({ frozen, ...mix }))))(
	'$frozen: $side with $turns',
	({ frozen, turns, ...options }) => {
		const compiled = programsOf(frozen);
		const chosen = allSamples.filter((sample) => sample.id in compiled && sample[options.side]);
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
				'earlier.js': fixture(`${frozen}.js`)
			});
			writeSamples(project.root, chosen);
			for (const { id } of chosen) {
				Object.entries(compiled[id]).forEach(([name, code], turn) => {
					const { runtime, isFrozen } = RELEASES[turns[turn % turns.length]];
					runtimeOf.set(join(id, name), runtime);
					if (isFrozen) project.write({ [join(id, name)]: code });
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
	}
);
