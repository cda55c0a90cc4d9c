// A program is plain data: `{ child, parent, start, actions }`, each made of choices.
import fc from 'fast-check';
import { ACTION, CHILD, PARENT, START } from './choices.js';

// Compiling costs far more than running, so the programs of a round share a few children and parents.
const CHILDREN = 40;
const PARENTS = 11;
export const ROUND = 4000;

const anyOf = (choices) =>
	fc.record(
		Object.fromEntries(
			Object.entries(choices).map(([name, options]) => [name, fc.constantFrom(...options)])
		),
		{ noNullPrototype: true }
	);

/** The programs of one round. Those of one child come together, which keeps its code hot. */
export function programsOf(seed, round, count = ROUND) {
	let draws = 0;
	const sample = (arbitrary, numRuns) =>
		fc.sample(arbitrary, { seed: seed * 1_000_003 + round * 4 + draws++, numRuns, unbiased: true });

	const children = sample(anyOf(CHILD), CHILDREN);
	const parents = sample(anyOf(PARENT), PARENTS);
	const starts = sample(anyOf(START), count);
	const scripts = sample(fc.array(anyOf(ACTION), { minLength: 6, maxLength: 12 }), count);
	return scripts.map((actions, index) => ({
		child: children[Math.floor((index * CHILDREN) / count)],
		parent: parents[index % PARENTS],
		start: starts[index],
		actions
	}));
}
