import { readFileSync } from 'node:fs';
import { ownFile } from '../files/own-package.js';

export interface Flag {
	short?: string;
	help: string;
	/** What the help calls its value, if it takes one. */
	value?: string;
}

/** The options on a command line, apart by whether they take a value. */
export interface Given {
	flags: Record<string, boolean | undefined>;
	values: Record<string, string | undefined>;
}

export interface Command {
	summary: string;
	defaultDir: string;
	flags: Record<string, Flag>;
	/** Returns the errors, having printed everything else. */
	run(dir: string, flags: Given['flags'], values: Given['values']): Promise<string[]>;
}

export const COMMON_FLAGS = {
	'dry-run': { short: 'n', help: 'Show what would change, and change nothing' },
	verbose: { short: 'v', help: 'List each file' }
};

export const DEPENDENCY_FLAG = {
	short: 'd',
	help: 'Import svelte-origin/runtime instead of copying it in'
};

export const ownVersion = (): string =>
	JSON.parse(readFileSync(ownFile('package.json'), 'utf8')).version;

export const countFiles = ({ length }: string[]): string =>
	`${length} file${length === 1 ? '' : 's'}`;

export function printErrors(errors: string[]): void {
	for (const error of errors) console.error(`svelte-origin: error: ${error}`);
}
