// Whether instances can be collected after their page is gone, while their sources live on.
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { excuseFor } from './excuses.js';
import { run } from './run/index.js';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

// The engine and Svelte each keep a thing or two from the last run, so one run proves nothing.
const RUNS = 6;

/** Which of these runs' `remains` still have an instance. A collection is slow, so ask for many. */
export async function stillHeld(remains) {
	// A weak reference holds its target until the task ends.
	await setImmediate();
	collect();
	// A run that throws has no remains.
	return remains.map((each) => !!each?.instances.some((instance) => instance.deref()));
}

async function leaks(linker, program, twin) {
	const remains = [];
	while (remains.length < RUNS) remains.push((await run(linker, program, twin)).remains);
	return (await stillHeld(remains)).filter(Boolean).length >= RUNS - 1;
}

/** Gives a difference, as `compare` does, if only the origins are held in run after run. */
export async function compareHeld(linker, program) {
	if (!(await leaks(linker, program, 'origin')) || (await leaks(linker, program, 'byHand'))) {
		return {};
	}
	const where = { side: 'client', step: 'unmount', channel: 'instances' };
	const difference = { ...where, origin: 'held', byHand: 'collected' };
	const excuse = excuseFor(program, difference, linker.release);
	return excuse ? { excused: [excuse.name] } : { difference };
}
