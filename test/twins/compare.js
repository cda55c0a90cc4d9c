import { excuseFor } from './excuses.js';
import { run } from './run/index.js';

function agree(channel, origin, byHand) {
	// Svelte itself sometimes leaves one.
	if (channel === 'subscribers') return (origin[0] ?? 0) <= (byHand[0] ?? 0);
	// It also leaks its own marker from a written prop that is first read after its component is gone.
	return String(origin) === String(byHand) || /Symbol\((uninitialized)?\)/.test(byHand);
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

/** Whether `byHand` has gone otherwise than `right`, by the time of the difference. */
function strays(byHand, right, { side, step, channel }) {
	const order = (at) => byHand[side].findIndex((record) => record.step === at);
	// Releases warn of different things, and run a reader more or less often.
	const isLoose = ({ channel }) => ['warnings', 'effects', 'markup'].includes(channel);
	return [...differences(right, byHand)].some(
		(each) =>
			each.side === side &&
			order(each.step) <= order(step) &&
			(!isLoose(each) || (each.step === step && each.channel === channel))
	);
}

const isDiscarded = ({ kind, commits }) => kind.startsWith('fork') && !commits;

/** Whether Svelte warned, in the step of the difference, that it read a derived which no longer updates. */
const readsStale = (twin, { side, step }) =>
	twin[side].some((record) => record.step === step && record.warnings.includes('derived_inert'));

/** Says how Svelte itself fails the program by hand, if it does. */
async function faultByHand(linker, program, { origin, byHand }, difference) {
	if (difference.side === 'compiler') return;
	const isError = /errors|caught/.test(difference.channel);
	if (!isError && readsStale(byHand, difference) && !readsStale(origin, difference)) {
		return 'by hand Svelte warns of a stale value';
	}
	const leavesRunning = (twin) => twin.client.at(-1).running?.length > 0;
	const isAboutEnds = /running|effects|lifetimes/.test(difference.channel);
	if (isAboutEnds && leavesRunning(byHand) && !leavesRunning(origin)) {
		return 'by hand Svelte skips a teardown';
	}
	const differsFrom = async (other, otherProgram) =>
		strays(byHand, await run(other, otherProgram, 'byHand'), difference);
	if (linker.newest && (await differsFrom(await linker.newest(), program))) {
		return 'by hand it fails on this release too';
	}
	if (!program.actions.some(isDiscarded)) return;
	const actions = program.actions.map((action) =>
		isDiscarded(action) ? { ...action, kind: 'fork', isEmpty: true } : action
	);
	if (await differsFrom(linker, { ...program, actions })) {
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
	const thrown = [crash, ...byHand.client.flatMap(({ caught }) => caught)];
	const excused = new Set();
	for (const difference of differences(origin, byHand)) {
		const excuse = excuseFor(program, difference, linker.release, thrown);
		if (excuse) {
			excused.add(excuse.name);
			continue;
		}
		const fault = await faultByHand(linker, program, { origin, byHand }, difference);
		return fault ? { excused: excused.add(fault) } : { difference, excused };
	}
	const remains = { origin: origin.remains, byHand: byHand.remains };
	return { excused, crash, remains: crash ? undefined : remains };
}
