// Runs generated programs with origins and by hand, and expects the same of both.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runs } from '../hardening/settings.js';
import { checkout } from '../support/scratch.js';
import { EXCUSES } from './excuses.js';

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

test.each(EXCUSES)('the manual lists the difference "$name"', ({ manual }) => {
	const page = fs.readFileSync(join(checkout, 'docs/macros.md'), 'utf8');
	expect(page.replace(/\s+/g, ' ')).toContain(manual);
});
