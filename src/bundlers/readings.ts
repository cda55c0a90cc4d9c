import { toPosix } from '../files/paths.js';
import type { Host } from './expander.js';

/** The other files that one expansion reads. */
export class Reading {
	readonly files = new Set<string>();
	/** False until it has ended, and after an error or a warning, which a new file may mend. */
	settled = false;

	async record<Result>(host: Host, expand: (host: Host) => Promise<Result>): Promise<Result> {
		let warned = false;
		const result = await expand({
			resolve: host.resolve,
			watch: (file) => {
				this.files.add(toPosix(file));
				host.watch(file);
			},
			warn(warning) {
				warned = true;
				host.warn(warning);
			}
		});
		this.settled = !warned;
		return result;
	}
}

/** By component. The preprocessor is made in another config file, and has no hooks of Vite's. */
export const preprocessorReadings = new Map<string, Reading>();
