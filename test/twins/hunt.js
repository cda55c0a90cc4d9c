// A long run, or one program alone. Build first.
//
//   node test/twins/hunt.js --seed 7 --from 0 --rounds 25    each round is 1,000 programs
//   node test/twins/hunt.js --count 500 --svelte 5.56        a smaller round, on another release
//   node test/twins/hunt.js --program '<JSON>'               as a failure prints it
//
// Rounds are independent, so several processes can each take some.
import { parseArgs } from 'node:util';
import { scratchOn } from '../range/project.js';
import { getRelease, newest } from '../range/releases.js';
import { installDom } from '../support/conformance-run.js';
import { compare } from './compare.js';
import { Findings } from './findings.js';
import { compareHeld, stillHeld } from './held.js';
import { programsOf, ROUND } from './programs.js';
import { describeFailure, describeFiles, fromJson, reduce } from './reduce.js';
import { installAnimations } from './run/animations.js';
import { loadCompilers } from './run/compile.js';
import { Linker } from './run/linker.js';

const number = (fallback) => ({ type: 'string', default: String(fallback) });
const { values: options } = parseArgs({
	options: {
		svelte: { type: 'string', default: 'newest' },
		program: { type: 'string' },
		seed: number(process.env.FUZZ_SEED ?? 20),
		from: number(0),
		rounds: number(1),
		count: number(ROUND),
		/** How many differences of each kind to reduce, which takes a few seconds each. */
		reduce: number(1),
		/** Stop at the first difference. */
		bail: { type: 'boolean' }
	}
});

/** How many programs run between two checks of what is still held. */
const BATCH = 1000;

const projects = new Map();

/** A linker remembers all that it compiles, so each round gets a new one. */
async function createLinker(release) {
	if (!projects.has(release)) projects.set(release, scratchOn(release));
	const project = projects.get(release);
	let other;
	const onNewest = release === newest ? undefined : () => (other ??= createLinker(newest));
	return new Linker(project.root, release, await loadCompilers(project, release), onNewest);
}

async function runOne() {
	const linker = await createLinker(release);
	let program = fromJson(options.program);
	let { difference, excused, crash } = await compare(linker, program);
	const judge = difference ? compare : compareHeld;
	difference ??= (await compareHeld(linker, program)).difference;
	if (difference && +options.reduce) {
		({ program, difference } = await reduce((each) => judge(linker, each), program, difference));
	}
	if (difference) process.exitCode = 1;
	console.log(describeFiles(program));
	console.log(
		difference
			? describeFailure({ program, difference }, options.svelte)
			: `No difference. Excused: ${[...excused]}. Both throw: ${crash ?? 'nothing'}.`
	);
}

const mustStop = (findings) => options.bail && findings.failed;

async function runBatch(linker, programs, findings) {
	const agreed = [];
	for (const program of programs) {
		const result = await compare(linker, program);
		await findings.add(linker, program, result);
		if (mustStop(findings)) return;
		if (result.remains) agreed.push({ program, ...result.remains });
	}
	const held = await stillHeld(agreed.flatMap(({ origin, byHand }) => [origin, byHand]));
	const suspects = agreed.filter((_, at) => held[2 * at] && !held[2 * at + 1]);
	const leaking = new Set();
	for (const { program } of suspects) {
		if (leaking.has(program.child)) continue;
		const { difference, excused } = await compareHeld(linker, program);
		if (!difference && !excused) continue;
		leaking.add(program.child);
		await findings.add(linker, program, { difference, excused: excused ?? [] }, compareHeld);
	}
}

async function runRounds() {
	const findings = new Findings(options.svelte, +options.reduce);
	for (let round = +options.from; round < +options.from + +options.rounds; round++) {
		const linker = await createLinker(release);
		const programs = programsOf(release, +options.seed, round, +options.count);
		while (programs.length && !mustStop(findings)) {
			await runBatch(linker, programs.splice(0, BATCH), findings);
		}
		const { user, system } = process.cpuUsage();
		const seconds = Math.round((user + system) / 1e6);
		console.log(`After round ${round}: ${findings.progress()}, ${seconds} s of CPU`);
		if (mustStop(findings)) break;
	}
	console.log(findings.summary());
	if (findings.failed) process.exitCode = 1;
}

installDom();
installAnimations();
const release = await getRelease(options.svelte);
try {
	await (options.program ? runOne : runRounds)();
} finally {
	for (const project of projects.values()) project.remove();
}
