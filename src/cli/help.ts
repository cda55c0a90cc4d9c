import type { Command } from './command.js';

function table(rows: [string, string][]): string {
	const width = Math.max(...rows.map(([term]) => term.length));
	return rows.map(([term, text]) => `  ${term.padEnd(width)}  ${text}`).join('\n');
}

export function flagTable({ flags }: Pick<Command, 'flags'>, ...more: [string, string][]): string {
	return table([
		...Object.entries(flags).map(([name, { short, help, value }]): [string, string] => [
			`${short ? `-${short},` : '   '} --${name}${value ? ` <${value}>` : ''}`,
			help
		]),
		['-h, --help', 'Show this help'],
		...more
	]);
}

export function commandHelp(name: string, command: Command): string {
	return `Usage: svelte-origin ${name} [dir] [options]

${command.summary}. The default dir is "${command.defaultDir}".

Options:
${flagTable(command)}`;
}

export function generalHelp(commands: Map<string, Command>, fallback: string): string {
	const rows = [...commands].map(([name, { summary }]): [string, string] => [
		`${name} [dir]`,
		name === fallback ? `${summary} (default)` : summary
	]);
	return `Usage: svelte-origin [command] [dir] [options]

Commands:
${table([...rows, ['help [command]', "Show a command's options"]])}

Options of ${fallback}:
${flagTable(commands.get(fallback)!, ['    --version', 'Show the version'])}

To package a library in one step, or to watch it, run svelte-origin-package.`;
}
