// A program is plain data: `{ child, parent, start, actions }`, each made of choices.
import fc from 'fast-check';
import { ACTION, CHILD, PARENT, START } from './choices.js';

// Compiling costs far more than running, so the programs of a round share their children and parents.
const childrenFor = (count) => Math.ceil(Math.sqrt(count * 1.6));
const PARENTS = 11;
export const ROUND = 4000;

const anyOf = (choices) =>
	fc.record(
		Object.fromEntries(
			Object.entries(choices).map(([name, options]) => [name, fc.constantFrom(...options)])
		),
		{ noNullPrototype: true }
	);

/** Takes out what a release of Svelte does not have. */
function fit(child, release) {
	const fitted = { ...child };
	if (!release.hasAsync) fitted.mode = child.mode.replace('async ', '');
	// The server could not await before this.
	if (!release.since('5.39')) fitted.awaits = 'never';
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
	const [{ prop, instance }] = actions;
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

	const children = sample(anyOf(CHILD), childrenFor(count)).map((child) => fit(child, release));
	const parents = sample(anyOf(PARENT), PARENTS);
	const starts = sample(anyOf(START), count);
	const scripts = sample(fc.array(anyOf(ACTION), { minLength: 6, maxLength: 12 }), count).map(
		(actions) => (release.since('5.42') ? actions : withoutForks(actions))
	);
	return scripts.map((actions, index) => ({
		child: children[Math.floor((index * children.length) / count)],
		parent: parents[index % PARENTS],
		start: starts[index],
		actions: index % 4 === 3 ? insist(actions) : actions
	}));
}
