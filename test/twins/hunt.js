// A long run, or one program alone. Build first.
//
//   node test/twins/hunt.js --seed 7 --from 0 --rounds 25    each round is 4,000 programs
//   node test/twins/hunt.js --program '<JSON>'               as a failure prints it
//
// Rounds are independent, so several processes can each take some.
import { createHash } from 'node:crypto';
import { parseArgs } from 'node:util';
import { installDom } from '../support/conformance-run.js';
import { scratch } from '../support/scratch.js';
import { compare } from './compare.js';
import { programsOf, ROUND } from './programs.js';
import { describeFailure, describeFiles, fromJson, reduce, toJson } from './reduce.js';
import { Linker } from './run/linker.js';

const number = (fallback) => ({ type: 'string', default: String(fallback) });
const { values: options } = parseArgs({
	options: {
		program: { type: 'string' },
		seed: number(process.env.FUZZ_SEED ?? 20),
		from: number(0),
		rounds: number(1),
		count: number(ROUND),
		/** How many failures of a round to reduce, which takes a few seconds each. */
		reduce: number(3)
	}
});

async function runOne(root) {
	const program = fromJson(options.program);
	console.log(describeFiles(program));
	const { difference, excused } = await compare(new Linker(root), program);
	if (difference) process.exitCode = 1;
	console.log(
		difference
			? describeFailure({ program, difference })
			: `No difference. Excused: ${[...excused]}`
	);
}

async function runRounds(root) {
	const distinct = new Set();
	const totals = {};
	const count = (name) => (totals[name] = (totals[name] ?? 0) + 1);

	for (let round = +options.from; round < +options.from + +options.rounds; round++) {
		const linker = new Linker(root);
		let failures = 0;
		for (const program of programsOf(+options.seed, round, +options.count)) {
			const { difference, excused, crash } = await compare(linker, program);
			distinct.add(createHash('sha1').update(toJson(program)).digest('base64'));
			for (const name of excused) count(`excused: ${name}`);
			if (crash && !excused.size) count(`both throw ${crash}`);
			if (!difference) continue;
			count('failed');
			process.exitCode = 1;
			const failure =
				failures++ < +options.reduce
					? await reduce(linker, program, difference)
					: { program, difference };
			console.log(describeFailure(failure));
		}
		const { user, system } = process.cpuUsage();
		const seconds = Math.round((user + system) / 1e6);
		console.log(`After round ${round}: ${distinct.size} programs, ${seconds} s of CPU`, totals);
	}
}

installDom();
const project = scratch();
try {
	await (options.program ? runOne : runRounds)(project.root);
} finally {
	project.remove();
}
