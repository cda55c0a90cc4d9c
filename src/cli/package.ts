// The command `svelte-origin-package`.
import { constants } from 'node:os';
import { relative } from 'node:path';
import { messageOf } from '../compiler/diagnostic.js';
import { isInside, isInstalled } from '../files/paths.js';
import type { Packager, Report } from '../library/package/packager.js';
import { Watcher } from '../library/package/watcher.js';
import { countFiles, DEPENDENCY_FLAG, ownVersion, type Flag, type Given } from './command.js';
import { parseFlags } from './flags.js';
import { flagTable } from './help.js';

const NAME = 'svelte-origin-package';

const FLAGS: Record<string, Flag> = {
	input: { short: 'i', value: 'dir', help: 'The sources. The default is src/lib' },
	output: { short: 'o', value: 'dir', help: 'Where the library goes. The default is dist' },
	'preserve-output': { short: 'p', help: 'Keep other files that are in the output' },
	types: { short: 't', help: 'Write declarations. This is the default' },
	'no-types': { help: 'Write no declarations' },
	tsconfig: { value: 'file', help: 'The tsconfig or jsconfig. The default is the nearest' },
	watch: { short: 'w', help: 'Keep running, and follow edits' },
	dependency: DEPENDENCY_FLAG,
	version: { short: 'v', help: 'Show the version' }
};

const HELP = `Usage: ${NAME} [options]

Runs the project's svelte-package, and writes a library that needs nothing but Svelte.

Options:
${flagTable({ flags: FLAGS })}`;

/** Runs a command line, and ends the process. */
export async function runPackage(args: string[]): Promise<never> {
	// Unlike a signal's default action, exiting removes the scratch folder.
	for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const) {
		process.on(signal, () => process.exit(128 + constants.signals[signal]));
	}
	const succeeded = await dispatch(args).catch((error: unknown) => {
		console.error(`${NAME}: error: ${messageOf(error)}`);
		return false;
	});
	for (const stream of [process.stdout, process.stderr]) {
		await new Promise((flushed) => stream.write('', flushed));
	}
	// A preprocessor, such as Vite's for Sass, may keep the process alive.
	process.exit(succeeded ? 0 : 1);
}

async function dispatch(args: string[]): Promise<boolean> {
	const { flags, values } = parse(args);
	if (flags.help || flags.version) {
		console.log(flags.help ? HELP : ownVersion());
		return true;
	}

	const { Packager } = await import('../library/package/packager.js');
	const packager: Packager = await Packager.create({
		input: values.input,
		output: values.output ?? 'dist',
		tsconfig: values.tsconfig,
		preserveOutput: !!flags['preserve-output'],
		types: !flags['no-types'],
		inlineDependencies: !flags.dependency,
		onRead(file) {
			if (!watcher || isInstalled(file)) return;
			if (![packager.input, packager.output].some((own) => isInside(own, file))) watcher.add(file);
		}
	});
	const watcher = flags.watch ? new Watcher(packager.input) : undefined;
	if (!watcher) return build(packager);

	const said = new Set<string>();
	for (;;) {
		await build(packager, said);
		await watcher.changed();
	}
}

function parse(args: string[]): Given {
	const usageError = (problem: string) => new Error(`${problem} See \`${NAME} --help\`.`);
	const flags = { ...FLAGS, help: { short: 'h' } };
	const { positionals, ...given } = parseFlags(withPlainSwitches(args), flags, usageError);
	if (positionals.length > 0) throw usageError(`Unexpected argument "${positionals[0]}".`);
	return given;
}

/** svelte-package also takes `--watch=true`, `--watch false` and `--no-watch`. */
function withPlainSwitches(args: string[]): string[] {
	const rest = [...args];
	const plain: string[] = [];
	while (rest.length > 0) {
		const argument = rest.shift()!;
		const [, no, typed, inline] = /^--?(no-)?([\w-]+)(?:=(true|false))?$/.exec(argument) ?? [];
		const name = ['preserve-output', 'types', 'watch'].find(
			(name) => typed === name || typed === FLAGS[name]!.short
		);
		if (!name) {
			plain.push(argument);
			continue;
		}
		const value = inline ?? (/^(true|false)$/.test(rest[0] ?? '') ? rest.shift() : 'true');
		if (!no && value === 'true') plain.push(`--${name}`);
		else if (name === 'types') plain.push('--no-types');
	}
	return plain;
}

/** Builds, and says what came of it. A watch passes the warnings that the last build gave. */
async function build(packager: Packager, said?: Set<string>): Promise<boolean> {
	const start = performance.now();
	const report: Partial<Report> = await packager
		.build()
		.catch((error: unknown) => ({ errors: [messageOf(error)] }));
	const { written = [], removed = [], advice = [], warnings = [], errors = [] } = report;

	const notes = [...advice, ...warnings.map((warning) => `${NAME}: warning: ${warning}`)];
	for (const note of notes) {
		if (!said?.has(note)) console[advice.includes(note) ? 'log' : 'warn'](note);
	}
	if (errors.length === 0) said?.clear();
	for (const note of notes) said?.add(note);
	for (const error of errors) console.error(`${NAME}: error: ${error}`);

	const changes = Object.entries({ wrote: written, removed })
		.filter(([, files]) => files.length > 0)
		.map(([verb, files]) => `${verb} ${countFiles(files)}`);
	const outcome = errors.length > 0 ? 'failed' : changes.join(', ') || 'nothing to change';
	const folders = [packager.input, packager.output].map((folder) => relative('.', folder));
	const seconds = ((performance.now() - start) / 1000).toFixed(1);
	const next = said ? '. Watching for changes' : '';
	console.log(`${NAME}: ${folders.join(' -> ')}: ${outcome} (${seconds} s)${next}`);
	return errors.length === 0;
}
