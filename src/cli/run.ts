import { readFileSync } from 'node:fs';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { ownFile } from '../files/own-package.js';
import { printErrors, type Command, type Flag, type Given } from './command.js';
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
	const { flags, values } = parseFlags(args, name, command);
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
		return command.run(dir ?? command.defaultDir, flags, values);
	}
	return [];
}

function optionsOf(flags: Record<string, Omit<Flag, 'help'>>) {
	return Object.fromEntries(
		Object.entries(flags).map(([flag, { short, value }]) => [
			flag,
			{ type: value ? 'string' : 'boolean', short } as const
		])
	);
}

function parseFlags(args: string[], name: string, command: Command): Given {
	const options: ParseArgsConfig['options'] = {
		...optionsOf({ ...command.flags, help: { short: 'h' } }),
		version: { type: 'boolean' }
	};
	const given: Given = { flags: {}, values: {} };
	// Not strict, because Node's own messages give advice that does not apply here.
	for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
		if (token.kind !== 'option') continue;
		if (!Object.hasOwn(options, token.name))
			throw usageError(`Unknown option "${token.rawName}".`, name);
		if (options[token.name]!.type === 'string') {
			if (!token.value || (!token.inlineValue && token.value.startsWith('-')))
				throw usageError(`Option "${token.rawName}" needs a value.`, name);
			given.values[token.name] = token.value;
		} else {
			if (token.value !== undefined)
				throw usageError(`Option "${token.rawName}" takes no value.`, name);
			given.flags[token.name] = true;
		}
	}
	return given;
}

const usageError = (problem: string, command?: string) =>
	new Error(`${problem} See \`svelte-origin help${command ? ` ${command}` : ''}\`.`);
