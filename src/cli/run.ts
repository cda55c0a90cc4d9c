import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { ownFile } from '../files/own-package.js';
import { printErrors, type Command } from './command.js';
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
	const { positionals } = parseArgs({ args, strict: false });
	const wantsHelp = positionals[0] === 'help';
	if (wantsHelp) positionals.shift();
	const named = COMMANDS.has(positionals[0] ?? '') ? positionals.shift() : undefined;
	const name = named ?? DEFAULT;
	const command = COMMANDS.get(name)!;
	const flags = parseFlags(args, name, command);
	const [dir, extra] = positionals;

	if (wantsHelp && dir !== undefined) throw usageError(`Unknown command "${dir}".`);
	if (flags.version) {
		console.log(JSON.parse(readFileSync(ownFile('package.json'), 'utf8')).version);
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
		return command.run(dir ?? command.defaultDir, flags);
	}
	return [];
}

function parseFlags(args: string[], name: string, command: Command): Record<string, boolean> {
	const known = Object.entries({ ...command.flags, help: { short: 'h' } });
	const options = {
		...Object.fromEntries(
			known.map(([flag, { short }]) => [flag, { type: 'boolean', short } as const])
		),
		version: { type: 'boolean' } as const
	};
	const flags: Record<string, boolean> = {};
	// Not strict, because Node's own messages give advice that does not apply here.
	for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
		if (token.kind !== 'option') continue;
		if (!Object.hasOwn(options, token.name))
			throw usageError(`Unknown option "${token.rawName}".`, name);
		if (token.value !== undefined)
			throw usageError(`Option "${token.rawName}" takes no value.`, name);
		flags[token.name] = true;
	}
	return flags;
}

const usageError = (problem: string, command?: string) =>
	new Error(`${problem} See \`svelte-origin help${command ? ` ${command}` : ''}\`.`);
