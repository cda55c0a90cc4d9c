// No export: the thread in which svelte-origin-package makes declarations.
import { parentPort, workerData } from 'node:worker_threads';
import { loadToolchain } from './declarations/toolchain.js';
import { Declarer, type Job } from './library/package/declarer.js';

const declarer = new Declarer(await loadToolchain(), workerData);
parentPort?.on('message', (job: Job) => parentPort?.postMessage(declarer.declare(job)));
