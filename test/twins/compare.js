import { excuseFor } from './excuses.js';
import { run } from './run/index.js';

function agree(channel, origin, byHand) {
	// Svelte itself sometimes leaves one.
	if (channel === 'subscribers') return (origin[0] ?? 0) <= (byHand[0] ?? 0);
	return String(origin) === String(byHand);
}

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
				if (agree(channel, other[channel], expected)) continue;
				yield { side, step, channel, origin: other[channel], byHand: expected };
			}
			if (step === 'crash' || other.step === 'crash') break;
		}
	}
}

const isDiscarded = ({ kind, commits }) => kind.startsWith('fork') && !commits;

/**
 * Where Svelte itself fails the twin by hand, that twin is asked again without the cause. Gives
 * the cause, if it then shows what the origins show.
 */
async function faultByHand(linker, program, { side, step, channel, origin }) {
	if (side === 'compiler') return;
	async function agreesIn(otherLinker, otherProgram) {
		const records = (await run(otherLinker, otherProgram, 'byHand'))[side];
		const record = records.find((each) => each.step === step);
		return record && agree(channel, origin, record[channel]);
	}
	if (linker.newest && (await agreesIn(await linker.newest(), program))) {
		return 'by hand it fails on this release';
	}
	if (!program.actions.some(isDiscarded)) return;
	const actions = program.actions.map((action) =>
		isDiscarded(action) ? { ...action, isEmpty: true } : action
	);
	if (await agreesIn(linker, { ...program, actions })) {
		return 'by hand a discarded fork leaves a trace';
	}
}

/**
 * Runs both twins. Gives the first difference that has no excuse, and the excuses that were
 * used. Twins that agree also give their `remains`, and the error that both threw, if any.
 */
export async function compare(linker, program) {
	const byHand = await run(linker, program, 'byHand');
	const origin = await run(linker, program, 'origin');
	const crashed = [...byHand.server, ...byHand.client].find(({ errors }) => errors.length);
	const crash = crashed?.errors[0];
	const excused = new Set();
	for (const difference of differences(origin, byHand)) {
		const excuse = excuseFor(program, difference, linker.release, { origin, byHand });
		const name = excuse?.name ?? (await faultByHand(linker, program, difference));
		if (!name) return { difference, excused };
		excused.add(name);
		if (!excuse || excuse.ends) return { excused };
	}
	const remains = { origin: origin.remains, byHand: byHand.remains };
	return { excused, crash, remains: crash ? undefined : remains };
}
