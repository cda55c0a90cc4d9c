// Runs one variant's workloads, in a process of its own so that no other pays for its garbage.
import { pathToFileURL } from 'node:url';
import { installDom } from '../../test/support/conformance-run.js';
import { time } from './measure.js';

/** The bytes that the array of instances takes for each. */
const POINTER = 8;

const [file, side] = process.argv.slice(2);
if (side === 'client') installDom();
const workloads = await import(pathToFileURL(file).href);

function heapUsed() {
	globalThis.gc();
	return process.memoryUsage().heapUsed;
}

process.on('message', async ({ name, heap }) => {
	// What the last run kept is collected first, so that this run does not pay for it.
	const hadMany = workloads.kept?.length > 1000;
	workloads.release?.();
	const before = (heap || hadMany) && heapUsed();
	const elapsed = await time(workloads[name], name);
	if (name === 'mountList') workloads.unmountList();
	process.send(heap ? (heapUsed() - before) / workloads.kept.length - POINTER : elapsed);
});
process.send('ready');
