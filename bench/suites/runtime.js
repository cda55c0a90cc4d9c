import { fork } from 'node:child_process';
import { interleave, printHeading, printRow } from '../lib/measure.js';

const TIMED = { rounds: 21, warmup: 4 };

/** One process serves all of a side's rows, so shared code has seen several kinds of origin. */
async function start(variant, side) {
	const file = await variant.build(`${side}.js`, { server: side === 'server' });
	const child = fork(new URL('../lib/worker.js', import.meta.url), [file, side], {
		execArgv: ['--expose-gc']
	});
	const answer = () =>
		new Promise((resolve, reject) => {
			const died = () => reject(new Error(`The ${variant.name} variant failed`));
			child.once('exit', died).once('message', (value) => {
				child.off('exit', died);
				resolve(value);
			});
		});
	await answer();
	return { name: variant.name, child, ask: (request) => (child.send(request), answer()) };
}

async function withWorkers(variants, side, use) {
	const workers = [];
	try {
		for (const variant of variants) workers.push(await start(variant, side));
		await use(async (label, target, name, heap = false) => {
			const rounds = heap ? { rounds: 5, warmup: 1 } : TIMED;
			printRow(label, await interleave(workers, ({ ask }) => ask({ name, heap }), rounds), target);
		});
	} finally {
		for (const { child } of workers) child.kill();
	}
}

export default async function runtime(variants) {
	printHeading('In Node (ms)');
	await withWorkers(variants, 'server', (row) =>
		row('Render 1,000 components on the server, 20 times', 1.25, 'renderList')
	);
	await withWorkers(variants, 'client', async (row) => {
		await row('Create and keep 50,000, from values', 1.15, 'createWithValues');
		await row('Create and keep 50,000, from a generic factory', 1.15, 'createGeneric');
		await row('Create and keep 50,000, with live and bound props', 1.15, 'createWithState');
		await row('Create and drop 50,000, from values', 1.15, 'createAndDrop');
		await row('300,000 calls of a hot method, props from values', 1.15, 'hotWithValues');
		await row('300,000 calls of a hot method, live props', 1.15, 'hotWithState');
		await row('600,000 reads of `instance.props.x`', 1.25, 'outerReads');
		await row('300,000 calls through three levels', 1.25, 'superCalls');
		await row('Mount 1,000 components in jsdom', 1.1, 'mountList');
		printHeading('Heap for each instance (bytes)');
		await row('From values', 1.15, 'createWithValues', true);
		await row('With live and bound props', 1.15, 'createWithState', true);
	});
}
