import { EXCUSES } from './excuses.js';
import { run } from './run/index.js';
import { planOf } from './write/plan.js';

/** Each is `{ side, step, channel, origin, byHand }`, in the order in which they showed. */
function* differences(origin, byHand) {
	// Classes in a component draw warnings that an origin does not.
	if (origin.compiler.some((code) => !byHand.compiler.includes(code))) {
		yield {
			side: 'compiler',
			channel: 'warnings',
			origin: origin.compiler,
			byHand: byHand.compiler
		};
	}
	for (const side of ['server', 'client']) {
		for (const [index, { step, ...channels }] of byHand[side].entries()) {
			const other = origin[side][index];
			for (const [channel, expected] of Object.entries(channels)) {
				if (String(other[channel]) === String(expected)) continue;
				yield { side, step, channel, origin: other[channel], byHand: expected };
			}
			if (step === 'crash' || other.step === 'crash') break;
		}
	}
}

/** Runs both twins. Gives the first difference that has no excuse, and the excuses that were used. */
export async function compare(linker, program) {
	const byHand = await run(linker, program, 'byHand');
	const origin = await run(linker, program, 'origin');
	const crashed = [...byHand.server, ...byHand.client].find(({ errors }) => errors.length);
	const facts = { ...program, plan: planOf(program.child), crash: crashed?.errors[0] };
	const excused = new Set();
	for (const difference of differences(origin, byHand)) {
		const excuse = EXCUSES.find(({ applies }) => applies(facts, difference));
		if (!excuse) return { difference, excused };
		excused.add(excuse.name);
	}
	return { excused, crash: facts.crash };
}
