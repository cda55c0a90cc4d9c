import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export const loadConfig = async (name) => (await import(pathToFileURL(resolve(name)))).default;

export const rawModule = (file) => `export default ${JSON.stringify(readFileSync(file, 'utf8'))}`;

/** What the command line prints of a Rollup-style log. */
export const describeLog = (log) => [log.message, log.frame].filter(Boolean).join('\n');

/** Reports each round of a Rollup-style watcher. */
export function reportRounds(watcher, warnings, report) {
	const errors = [];
	watcher.on('event', (event) => {
		if (event.code === 'ERROR') errors.push(describeLog(event.error));
		if (event.code === 'END') report({ errors: errors.splice(0), warnings: warnings.splice(0) });
	});
}
