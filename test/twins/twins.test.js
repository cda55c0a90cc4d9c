// Runs generated programs with origins and by hand, and expects the same of both.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runs } from '../hardening/settings.js';
import { newest } from '../range/releases.js';
import { checkout } from '../support/scratch.js';
import { CHILD } from './choices.js';
import { EXCUSES } from './excuses.js';
import { programsOf } from './programs.js';
import { writeChild } from './write/child.js';
import { planOf } from './write/plan.js';

const PROGRAMS = 400;
const { seed, numRuns } = runs(1);
const rounds = Array.from({ length: Math.ceil(numRuns) }, (_, round) => round);

// In a process of its own, since it takes over the console and uncaught errors.
test.each(rounds)('origins do what the same programs do by hand, in round %i', (round) => {
	const options = [`--seed=${seed}`, `--from=${round}`, `--count=${PROGRAMS}`];
	const hunt = join(checkout, 'test/twins/hunt.js');
	const { status, stdout, stderr } = spawnSync(process.execPath, [hunt, ...options], {
		encoding: 'utf8',
		maxBuffer: Infinity
	});
	expect(status, stdout + stderr).toBe(0);
	expect(stdout).toContain(`${PROGRAMS} programs`);
});

test('a round has many origins, and every choice', () => {
	const programs = programsOf(newest, seed, 0, PROGRAMS);
	const origins = programs.map(({ child }) => JSON.stringify(writeChild(planOf(child), 'origin')));
	expect(new Set(origins).size).toBe(80);
	for (const [name, options] of Object.entries(CHILD)) {
		const drawn = programs.map(({ child }) => String(child[name]));
		expect(new Set(drawn), name).toEqual(new Set(options.map(String)));
	}
});

const excusing = (difference) =>
	EXCUSES.filter(({ forms }) => forms.some((has) => has(difference))).map(({ name }) => name);

const RERUN = ['stop x value=a,1', 'start x value=b,1'];

// A form knows nothing of the program, so this holds for all programs.
test.each([
	['a nonsense page', 'page', 'nonsense', 'a,b|h1|p'],
	['another value in the page', 'page', '{ label:a value:b }|p', '{ label:a value:c }|p'],
	['a nonsense read', 'reads', ['nonsense'], ['a']],
	['a read that throws', 'reads', ['throws TypeError'], ['a']],
	['a lost run of an effect', 'effects', [], RERUN],
	['a lost run of an attachment', 'markup', [], RERUN],
	['a lost init', 'lifetimes', [], ['start x init']],
	['a lost callback', 'handlers', [], ['heard a']],
	['an error', 'errors', ['TypeError'], []],
	['a warning', 'warnings', ['ownership_invalid_mutation'], []]
])('nothing excuses %s', (_, channel, origin, byHand) => {
	expect(excusing({ channel, origin, byHand })).toEqual([]);
});

test('a rerun with the same values may be excused', () => {
	const byHand = ['stop x value=a,1', 'start x value=a,1'];
	expect(excusing({ channel: 'effects', origin: [], byHand })).toEqual([
		'a source takes over from a write'
	]);
});

test('the README explains each excuse, and no other', () => {
	const page = fs.readFileSync(join(import.meta.dirname, 'README.md'), 'utf8');
	const listed = [...page.matchAll(/^\| _(.+?)_ /gm)].map(([, name]) => name);
	expect(listed).toEqual(EXCUSES.map(({ name }) => name));
});
