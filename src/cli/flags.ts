import { parseArgs } from 'node:util';
import type { Flag, Given } from './command.js';

type Flags = Record<string, Omit<Flag, 'help'>>;

export function optionsOf(flags: Flags) {
	return Object.fromEntries(
		Object.entries(flags).map(([flag, { short, value }]) => [
			flag,
			{ type: value ? 'string' : 'boolean', ...(short && { short }) } as const
		])
	);
}

/** `usageError` adds where to find help. */
export function parseFlags(
	args: string[],
	flags: Flags,
	usageError: (problem: string) => Error
): Given & { positionals: string[] } {
	const options = optionsOf(flags);
	// Not strict, because Node's own messages give advice that does not apply here.
	const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
	const given: Given = { flags: {}, values: {} };
	for (const token of tokens) {
		if (token.kind !== 'option') continue;
		if (!Object.hasOwn(options, token.name)) throw usageError(`Unknown option "${token.rawName}".`);
		if (options[token.name]!.type === 'string') {
			if (!token.value || (!token.inlineValue && token.value.startsWith('-')))
				throw usageError(`Option "${token.rawName}" needs a value.`);
			given.values[token.name] = token.value;
		} else {
			if (token.value !== undefined) throw usageError(`Option "${token.rawName}" takes no value.`);
			given.flags[token.name] = true;
		}
	}
	return { ...given, positionals };
}
