// Plants faults in the runtime, one at a time, and shows which suites catch each. It works in a
// temporary copy of the checkout, and fails if a fault gets past them all. CI does not run it.
//
//   node test/faults/plant.js                    every fault against every suite
//   node test/faults/plant.js callback spread    the faults whose names have one of these words
//
//   --suites <names>   some of samples,twins,model,leaks
//   --first            go on to the next fault once a suite has caught this one
import { execFileSync, spawn } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { parseArgs } from 'node:util';
import { checkout, copy } from '../support/scratch.js';
import { FAULTS } from './faults.js';

const vitest = (file) => ({
	args: ['node_modules/vitest/vitest.mjs', 'run', '--project=core', '--bail=1', file],
	verdict: /FAIL .*? > (.*)/
});

/** A suite has caught a fault only if its output has a `verdict`. It may fail for other reasons too. */
const SUITES = {
	// The range's runner keeps what Svelte has compiled, so it is far quicker than a Vite build for each fault.
	samples: {
		args: [
			'--experimental-vm-modules',
			'--disable-warning=ExperimentalWarning',
			'test/range/one-release.js',
			'newest',
			'',
			'--bail'
		],
		verdict: /^FAILED (.*)/m
	},
	twins: {
		args: ['test/twins/hunt.js', '--count=400', '--reduce=0', '--bail'],
		verdict: /The twins differ in (.*)\./
	},
	model: vitest('test/hardening/properties'),
	leaks: vitest('test/hardening/leaks')
};

const BUILD = ['node_modules/tsup/dist/cli-default.js', '--silent', '--no-dts'];

function stop(message) {
	console.error(message);
	process.exit(1);
}

/** Copies what Git sees, with any edits, and links the dependencies. */
function copyCheckout(root) {
	const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
	for (const name of execFileSync('git', listing, { cwd: checkout, encoding: 'utf8' }).split(
		'\0'
	)) {
		if (name && fs.existsSync(join(checkout, name))) copy(join(checkout, name), join(root, name));
	}
	fs.symlinkSync(join(checkout, 'node_modules'), join(root, 'node_modules'), 'junction');
}

let running;

async function node(root, args) {
	const env = { ...process.env, NO_COLOR: '1' };
	running = spawn(process.execPath, args, { cwd: root, env, stdio: ['ignore', 'pipe', 'pipe'] });
	const [status, ...output] = await Promise.all([
		new Promise((done) => running.on('close', done)),
		text(running.stdout),
		text(running.stderr)
	]);
	return { failed: status !== 0, output: output.join('') };
}

async function build(root) {
	const { failed, output } = await node(root, BUILD);
	if (failed) stop(`The build failed:\n${output}`);
}

/** Resolves to the check that failed, if one did. */
async function failureIn(root, suite) {
	const { args, verdict } = SUITES[suite];
	const { failed, output } = await node(root, args);
	if (!failed) return;
	return verdict.exec(output)?.[1] ?? stop(`"${suite}" stopped with no verdict:\n${output}`);
}

/** The fault's file as it is and as it will be. */
function editOf(root, name) {
	const { file, right, wrong } = FAULTS[name];
	const path = join(root, 'src/runtime', file);
	const before = fs.readFileSync(path, 'utf8');
	const parts = before.split(right);
	if (parts.length !== 2) {
		stop(
			`"${name}" needs \`${right}\` once in ${file}, not ${parts.length - 1} times. Mend it in faults.js.`
		);
	}
	return { name, path, before, after: parts.join(wrong) };
}

/** Resolves to whether a suite caught it. */
async function plant(root, { name, path, before, after }) {
	console.log(name);
	fs.writeFileSync(path, after);
	await build(root);
	let isCaught = false;
	for (const suite of suites) {
		const failure = await failureIn(root, suite);
		console.log(`    ${suite.padEnd(8)} ${failure ? `caught: ${failure}` : 'missed'}`);
		isCaught ||= !!failure;
		if (isCaught && options.first) break;
	}
	fs.writeFileSync(path, before);
	return isCaught;
}

const { values: options, positionals: words } = parseArgs({
	allowPositionals: true,
	options: {
		suites: { type: 'string', default: Object.keys(SUITES).join() },
		first: { type: 'boolean' }
	}
});
const suites = options.suites.split(',');
const unknown = suites.find((suite) => !Object.hasOwn(SUITES, suite));
if (unknown !== undefined)
	stop(`--suites takes ${Object.keys(SUITES).join(', ')}, not "${unknown}".`);
const names = Object.keys(FAULTS).filter(
	(name) => !words.length || words.some((word) => name.includes(word))
);
if (!names.length) stop(`No fault has such a name. They are:\n${Object.keys(FAULTS).join('\n')}`);

const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'svelte-origin-faults-')));
process.on('exit', () => {
	running?.kill();
	fs.rmSync(root, { recursive: true, force: true, maxRetries: 5 });
});
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

copyCheckout(root);
const edits = names.map((name) => editOf(root, name));

await build(root);
for (const suite of suites) {
	const failure = await failureIn(root, suite);
	if (failure)
		stop(`"${suite}" fails with no fault planted, so it would seem to catch them all: ${failure}`);
}
console.log(`With no fault, these pass: ${suites.join(', ')}.`);

const missed = [];
for (const edit of edits) if (!(await plant(root, edit))) missed.push(edit.name);
console.log(`${edits.length - missed.length} of ${edits.length} caught.`);
if (missed.length) stop(`Nothing catches:\n${missed.join('\n')}`);
