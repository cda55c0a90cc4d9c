import { toPosix } from '../files/paths.js';
import type { Host } from './expander.js';

interface Reading {
	files: Set<string>;
	/** False after an error or a warning, which a new file may mend. */
	settled: boolean;
}

/** What the latest expansion of each file read. */
export type Readings = Map<string, Reading>;

/** The preprocessor is made in another config file, and the plugin tells the server for it. */
export const preprocessorReadings: Readings = new Map();

/** Runs an expansion of `filename`, and records what it reads in place of the last record. */
export async function track<Result>(
	readings: Readings,
	filename: string,
	host: Host,
	expand: (host: Host) => Promise<Result>
): Promise<Result> {
	const reading: Reading = { files: new Set(), settled: false };
	readings.set(toPosix(filename), reading);
	let warned = false;
	const result = await expand({
		resolve: host.resolve,
		watch(file) {
			reading.files.add(toPosix(file));
			host.watch(file);
		},
		warn(warning) {
			warned = true;
			host.warn(warning);
		}
	});
	reading.settled = !warned;
	return result;
}
