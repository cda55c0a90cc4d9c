// Tests the build on many releases of Svelte. Build first.
//
//   node test/range/run.js                      the last patch of every minor that we claim
//   node test/range/run.js ci                   the oldest, the newest and a few between
//   node test/range/run.js 5.40 5.56.1 newest   a minor stands for its last patch
//
//   --samples <pattern>   only the samples whose `area/name` matches
//   --twins <count>       how many generated twins to run on each release
//   --only <parts>        some of samples,twins,assumptions
//   --jobs <count>        how many processes to run at once
import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { checkout } from '../support/scratch.js';
import { expandNames, getRelease } from './releases.js';

const PARTS = ['samples', 'twins', 'assumptions'];

const { values: options, positionals } = parseArgs({
	allowPositionals: true,
	options: {
		samples: { type: 'string', default: '' },
		twins: { type: 'string', default: '200' },
		only: { type: 'string', default: PARTS.join() },
		jobs: { type: 'string', default: String(availableParallelism()) }
	}
});

const parts = options.only.split(',');
const unknown = parts.find((part) => !PARTS.includes(part));
if (unknown !== undefined) throw new Error(`--only takes ${PARTS.join(', ')}, not "${unknown}".`);
if (!(options.jobs >= 1)) throw new Error(`--jobs takes a number from 1, not "${options.jobs}".`);

const names = await expandNames(positionals.length ? positionals : ['all']);
const IN_MEMORY = ['--experimental-vm-modules', '--disable-warning=ExperimentalWarning'];

const tasks = [];
for (const name of names) {
	const { version } = await getRelease(name);
	// Each minor gets other programs.
	const round = version.split('.')[1];
	tasks.push(
		{
			part: 'samples',
			on: version,
			args: [...IN_MEMORY, 'test/range/one-release.js', name, options.samples]
		},
		{
			part: 'twins',
			on: version,
			args: [
				'test/twins/hunt.js',
				`--svelte=${name}`,
				`--count=${options.twins}`,
				`--from=${round}`,
				'--reduce=0'
			]
		}
	);
}
tasks.push({
	part: 'assumptions',
	on: 'each release',
	args: ['node_modules/vitest/vitest.mjs', 'run', 'test/runtime/assumptions.test.js']
});

const queue = tasks.filter(({ part }) => parts.includes(part));
const failures = [];

async function work() {
	while (queue.length) {
		const { part, on, args } = queue.shift();
		const env = { ...process.env, SVELTE_RELEASES: names.join() };
		const child = spawn(process.execPath, args, { cwd: checkout, env });
		const [status, ...output] = await Promise.all([
			new Promise((done) => child.on('close', done)),
			text(child.stdout),
			text(child.stderr)
		]);
		console.log(`--- ${part} on ${on}\n${output.join('').trim()}`);
		if (status !== 0) failures.push(`${part} on ${on}`);
	}
}

await Promise.all(Array.from({ length: +options.jobs }, work));
console.log(failures.length ? `\nFailed: ${failures.join(', ')}.` : '\nAll passed.');
process.exitCode = failures.length ? 1 : 0;
