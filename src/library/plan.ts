import { join } from 'node:path';
import { isComponent } from '../compiler/detect.js';
import { messageOf } from '../compiler/diagnostic.js';
import { createResolver } from '../files/resolver.js';
import { Transformer, type Request } from '../transform/transformer.js';
import { RUNTIME_FILE } from './names.js';
import { RuntimeCopy } from './runtime-copy.js';

/** Everything that a run is going to write. Nothing is written until all of it is known. */
export class Plan {
	/** New texts by absolute path. */
	texts = new Map<string, string>();
	errors: string[] = [];
	warnings: string[] = [];
	transformer = new Transformer();
	runtime: RuntimeCopy;
	#resolve: Request['resolve'];

	constructor(
		/** The folder that is being processed. */
		readonly output: string,
		/** The folder of its package.json, if there is one. */
		readonly root: string | undefined
	) {
		this.runtime = new RuntimeCopy(join(output, RUNTIME_FILE));
		this.#resolve = createResolver({ root: root ?? output });
	}

	request(filename: string): Request {
		return { filename, isComponent: isComponent(filename), resolve: this.#resolve };
	}

	/** Runs one file's step, so that one run reports the faults of every file. */
	async attempt(step: () => Promise<void> | void): Promise<void> {
		try {
			await step();
		} catch (error) {
			// A fault in an origin is met again by each component that uses it.
			if (!this.errors.includes(messageOf(error))) this.errors.push(messageOf(error));
		}
	}
}
