export interface Flag {
	short: string;
	help: string;
}

export interface Command {
	summary: string;
	defaultDir: string;
	flags: Record<string, Flag>;
	/** Returns the errors, having printed everything else. */
	run(dir: string, flags: Record<string, boolean | undefined>): Promise<string[]>;
}

export const COMMON_FLAGS = {
	'dry-run': { short: 'n', help: 'Show what would change, and change nothing' },
	verbose: { short: 'v', help: 'List each file' }
};

export const countFiles = ({ length }: string[]): string =>
	`${length} file${length === 1 ? '' : 's'}`;

export function printErrors(errors: string[]): void {
	for (const error of errors) console.error(`svelte-origin: error: ${error}`);
}
