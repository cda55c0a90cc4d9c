// Makes a failing program as simple as it can be, and prints it.
import { ACTION, CHILD, PARENT, START } from './choices.js';
import { writeChild } from './write/child.js';
import { planFor } from './write/departures.js';
import { parentOf, writeParent } from './write/parent.js';

const TABLES = { child: CHILD, parent: PARENT, start: START };

const simplest = (table) =>
	Object.fromEntries(Object.entries(table).map(([name, options]) => [name, options[0]]));

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** Each takes a program and gives a simpler one, or an equal one. */
function* simplifications({ actions }) {
	// Each new child must be compiled, so try many of its choices at once before trying each.
	const choices = Object.entries(simplest(CHILD));
	const groups = [8, 3].flatMap((size) =>
		choices.flatMap((_, at) =>
			at % size ? [] : [Object.fromEntries(choices.slice(at, at + size))]
		)
	);
	for (const group of groups) {
		yield (program) => ({ ...program, child: { ...program.child, ...group } });
	}
	for (let index = actions.length - 1; index >= 0; index--) {
		yield (program) => ({ ...program, actions: program.actions.toSpliced(index, 1) });
	}
	for (const [part, table] of Object.entries(TABLES)) {
		for (const [name, option] of Object.entries(simplest(table))) {
			yield (program) => ({ ...program, [part]: { ...program[part], [name]: option } });
		}
	}
	for (const [name, option] of Object.entries(simplest(ACTION))) {
		if (name === 'kind') continue;
		yield (program) => ({
			...program,
			actions: program.actions.map((action) => ({ ...action, [name]: option }))
		});
	}
}

/** `judge` takes a program, and resolves to `{ difference }`. */
export async function reduce(judge, program, difference) {
	for (let before; before !== program;) {
		before = program;
		for (const simplify of simplifications(before)) {
			const simpler = simplify(program);
			if (same(simpler, program)) continue;
			const found = (await judge(simpler)).difference;
			if (found?.side !== difference.side || found.channel !== difference.channel) continue;
			[program, difference] = [simpler, found];
		}
	}
	return { program, difference };
}

// In JSON, a program has only the choices that are not the simplest.
const UNDEFINED = '(undefined)';

const pack = (choices, table) =>
	Object.fromEntries(
		Object.entries(choices)
			.filter(([name, option]) => name === 'kind' || !same(option, table[name][0]))
			.map(([name, option]) => [name, option === undefined ? UNDEFINED : option])
	);

const unpack = (choices, table) => ({
	...simplest(table),
	...Object.fromEntries(
		Object.entries(choices).map(([name, option]) => [
			name,
			option === UNDEFINED ? undefined : option
		])
	)
});

const convert = (program, each) => ({
	...Object.fromEntries(
		Object.entries(TABLES).map(([part, table]) => [part, each(program[part], table)])
	),
	actions: program.actions.map((action) => each(action, ACTION))
});

export const toJson = (program) => JSON.stringify(convert(program, pack));

export const fromJson = (json) => convert(JSON.parse(json), unpack);

export function describeFailure({ program, difference }, svelte) {
	const { side, step, channel, origin, byHand } = difference;
	return [
		`The twins differ in "${channel}" (${side}, step ${step}).`,
		`  with origins: ${JSON.stringify(origin)}`,
		`  by hand:      ${JSON.stringify(byHand)}`,
		`  node test/twins/hunt.js --svelte ${svelte} --program '${toJson(program)}'`
	].join('\n');
}

export function describeFiles(program) {
	const section = (title, code) => `--- ${title}\n${code}\n`;
	const [origin, byHand] = ['origin', 'byHand'].map((twin) =>
		writeChild(planFor(program, twin), twin)
	);
	const twins = ['thing.svelte.js', 'Child.svelte'].flatMap((name) => [
		section(`${name}, with origins`, origin[name]),
		section(`${name}, by hand`, byHand[name])
	]);
	return [section('App.svelte', writeParent(parentOf(program))['App.svelte']), ...twins].join('\n');
}
