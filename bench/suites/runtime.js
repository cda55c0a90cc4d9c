import { fork } from 'node:child_process';
import { basename } from 'node:path';
import { interleave, printHeading, printRow } from '../lib/measure.js';

const TIMED = { rounds: 51, warmup: 4 };

async function start(variant, entry) {
	const side = basename(entry, '.js');
	variant.built ??= {};
	const file = (variant.built[entry] ??= await variant.build(entry, { server: side === 'server' }));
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

/** Each call has new processes: V8 would carry what it learnt about allocation into the next. */
export async function sampleInNode(variants, name, { entry = 'client.js', heap = false } = {}) {
	const workers = [];
	try {
		for (const variant of variants) workers.push(await start(variant, entry));
		const rounds = heap ? { rounds: 3, warmup: 1 } : TIMED;
		return await interleave(workers, ({ ask }) => ask({ name, heap }), rounds);
	} finally {
		for (const { child } of workers) child.kill();
	}
}

export default async function runtime(variants) {
	const row = async (label, name, options) =>
		printRow(label, await sampleInNode(variants, name, options));

	printHeading('In Node (ms)');
	await row('Create and keep 50,000, from values', 'createWithValues');
	await row('The same, from a generic factory', 'createGeneric');
	await row('The same, with live and bound props', 'createWithState');
	await row('Create and drop 50,000, from values', 'createAndDrop');
	await row('300,000 calls of a hot method, props from values', 'hotWithValues');
	await row('The same, with live props', 'hotWithState');
	await row('600,000 reads of `instance.props.x`', 'outerReads');
	await row('300,000 calls through three levels', 'superCalls');
	await row('Mount 1,000 components in jsdom', 'mountList');
	await row('Render them on the server, 20 times', 'renderList', { entry: 'server.js' });
	printHeading('Heap for each instance (bytes)');
	await row('From values', 'createWithValues', { heap: true });
	await row('With live and bound props', 'createWithState', { heap: true });
}
