// Runs the samples on one release, in a process of its own: node one-release.js <release> <filter> [--bail]
import { loadSamples } from '../support/conformance.js';
import { getRelease } from './releases.js';
import { runSamples } from './samples.js';

const [name, filter, flag] = process.argv.slice(2);
const pattern = new RegExp(filter);
const samples = (await loadSamples({ async: true })).filter(({ id }) => pattern.test(id));
if (!samples.length) throw new Error(`No sample matches ${pattern}.`);

const { passed, skipped, failed } = await runSamples(await getRelease(name), samples, {
	bail: flag === '--bail'
});

/** One entry for each sample, with all its modes and the first reason. */
function list(title, entries, lines) {
	for (const id of new Set(entries.map((entry) => entry.id))) {
		const own = entries.filter((entry) => entry.id === id);
		const reason = String(own[0].reason).split('\n').filter(Boolean).slice(0, lines);
		console.log(`${title} ${id} (${own.map(({ mode }) => mode).join(', ')})`);
		for (const line of reason) console.log(`    ${line}`);
	}
}

list('Skipped, as it fails by hand too:', skipped, 0);
list('FAILED', failed, 14);
console.log(`Samples: ${passed} runs passed, ${skipped.length} skipped, ${failed.length} failed`);
// A sample may have left a timer running.
process.stdout.write('', () => process.exit(failed.length ? 1 : 0));
