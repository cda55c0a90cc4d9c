import { parseArgs } from 'node:util';
import { ownVersion, printErrors } from './command.js';
import { optionsOf, parseFlags } from './flags.js';
import { generateDtsCommand } from './generate-dts.js';
import { commandHelp, generalHelp } from './help.js';
import { postProcessCommand } from './post-process.js';
import { syncCommand } from './sync.js';

const DEFAULT = 'post-process';
const COMMANDS = new Map([
	[DEFAULT, postProcessCommand],
	['sync', syncCommand],
	['generate-dts', generateDtsCommand]
]);

/** Runs a command line, and returns the exit code. */
export async function run(args: string[]): Promise<number> {
	const errors = await dispatch(args).catch((error: Error) => [error.message]);
	printErrors(errors);
	return errors.length > 0 ? 1 : 0;
}

async function dispatch(args: string[]): Promise<string[]> {
	// The command is not known yet, but an option's value must not pass for it.
	const options = optionsOf(Object.assign({}, ...[...COMMANDS.values()].map(({ flags }) => flags)));
	const { positionals } = parseArgs({ args, options, strict: false });
	const wantsHelp = positionals[0] === 'help';
	if (wantsHelp) positionals.shift();
	const named = COMMANDS.has(positionals[0] ?? '') ? positionals.shift() : undefined;
	const name = named ?? DEFAULT;
	const command = COMMANDS.get(name)!;
	const known = { ...command.flags, help: { short: 'h' }, version: {} };
	const { flags, values } = parseFlags(args, known, (problem) => usageError(problem, name));
	const [dir, extra] = positionals;

	if (wantsHelp && dir !== undefined) throw usageError(`Unknown command "${dir}".`);
	if (flags.version) {
		console.log(ownVersion());
	} else if (wantsHelp || flags.help) {
		console.log(named ? commandHelp(name, command) : generalHelp(COMMANDS, DEFAULT));
	} else if (extra !== undefined) {
		throw usageError(
			named
				? `Unexpected argument "${extra}".`
				: `Unknown command "${dir}", or unexpected argument "${extra}".`,
			named
		);
	} else {
		return command.run(dir ?? command.defaultDir, flags, values);
	}
	return [];
}

const usageError = (problem: string, command?: string) =>
	new Error(`${problem} See \`svelte-origin help${command ? ` ${command}` : ''}\`.`);
