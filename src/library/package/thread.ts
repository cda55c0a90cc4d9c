import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../../compiler/diagnostic.js';
import { ownFile } from '../../files/own-package.js';
import type { Declared, Job, Settings } from './declarer.js';

/**
 * Declarations take half of a build, and need nothing from the other half. In a thread of their own
 * they are made meanwhile, and cannot keep Ctrl-C from being heard.
 */
export class DeclarerThread {
	#worker: Worker | undefined;

	constructor(private readonly settings: Settings) {
		this.#start();
	}

	/** One job at a time. It never rejects, since nothing may be waiting for it yet. */
	async declare(job: Job): Promise<Declared> {
		const worker = this.#worker ?? this.#start();
		worker.postMessage(job);
		try {
			return (await once(worker, 'message'))[0];
		} catch (error) {
			const errors = [`Cannot make the declarations: ${messageOf(error)}`];
			return { declarations: new Map(), hasMaps: false, read: [], warnings: [], errors };
		}
	}

	#start(): Worker {
		this.#worker = new Worker(ownFile('dist/declarer-thread.js'), { workerData: this.settings });
		// The next job gets a new thread, and meets the error again if it lasts.
		return this.#worker.on('error', () => (this.#worker = undefined));
	}
}
