// A program is plain data: `{ child, parent, start, actions }`, each made of choices.
import fc from 'fast-check';
import { ACTION, CHILD, PARENT, START } from './choices.js';
import { isWorthPlaying } from './actions.js';
import { planOf } from './write/plan.js';

// Compiling costs far more than running, so programs share their children and parents. A parent
// is compiled for each mode, so each has its own.
const PROGRAMS_PER_CHILD = 5;
const PARENTS_PER_MODE = 4;
export const ROUND = 1000;

const anyOf = (choices) =>
	fc.record(
		Object.fromEntries(
			Object.entries(choices).map(([name, options]) => [name, fc.constantFrom(...options)])
		),
		{ noNullPrototype: true }
	);

/** `count` sets of choices, dealt as from packs of cards, so that even a small round has every option. */
function dealt(choices, count) {
	const columns = Object.entries(choices).map(([name, options]) => {
		const pack = Array.from({ length: Math.ceil(count / options.length) }, () => options).flat();
		return [name, fc.shuffledSubarray(pack, { minLength: count, maxLength: count })];
	});
	return fc
		.record(Object.fromEntries(columns))
		.map((hands) =>
			Array.from({ length: count }, (_, at) =>
				Object.fromEntries(Object.entries(hands).map(([name, hand]) => [name, hand[at]]))
			)
		);
}

/** Takes out what a release of Svelte does not have. */
function fit(child, release) {
	const fitted = { ...child };
	if (!release.hasAsync) fitted.mode = child.mode.replace('async ', '');
	// The server could not await before this.
	if (!release.since('5.39')) fitted.awaits = 'never';
	// Until this, a spread on a component did not wait for a variable that only its getters read.
	if (!release.since('5.56') && child.merge === 'binding') fitted.awaits = 'never';
	// Nor did the default in a `$props()` declaration follow what it reads.
	if (!release.since('5.55') && child.labelDefault === 'following') fitted.labelDefault = 'derived';
	return fitted;
}

const withoutForks = (actions) =>
	actions.map((action) => ({
		...action,
		kind: { fork: 'set', 'forked write': 'write' }[action.kind] ?? action.kind
	}));

/** Keeps to one prop of one instance, and changes it before each of the first few actions. */
function insist(actions) {
	const { prop, instance } = actions.find(({ kind }) => kind.includes('write')) ?? actions[0];
	return actions.slice(0, 6).flatMap((action) => [
		{ ...action, prop, instance, kind: 'flip', hurried: false },
		{ ...action, prop, instance }
	]);
}

/** The programs of one round. Those of one child come together, which keeps its code hot. */
export function programsOf(release, seed, round, count = ROUND) {
	let draws = 0;
	const sample = (arbitrary, numRuns) =>
		fc.sample(arbitrary, { seed: seed * 1_000_003 + round * 4 + draws++, numRuns, unbiased: true });

	const [children] = sample(dealt(CHILD, Math.ceil(count / PROGRAMS_PER_CHILD)), 1);
	const [parents] = sample(dealt(PARENT, CHILD.mode.length * PARENTS_PER_MODE), 1);
	const starts = sample(anyOf(START), count);
	const scripts = sample(fc.array(anyOf(ACTION), { minLength: 32, maxLength: 32 }), count);
	return scripts.map((script, index) => {
		const drawn = children[Math.floor(index / PROGRAMS_PER_CHILD)];
		const child = fit(drawn, release);
		const parent =
			parents[CHILD.mode.indexOf(drawn.mode) * PARENTS_PER_MODE + (index % PARENTS_PER_MODE)];
		const plan = planOf(child);
		const playable = (release.since('5.42') ? script : withoutForks(script))
			.filter((action) => isWorthPlaying(action, plan, parent))
			.slice(0, 6 + (index % 7));
		const insists = index % 5 === 4 && playable.length > 0;
		return { child, parent, start: starts[index], actions: insists ? insist(playable) : playable };
	});
}
