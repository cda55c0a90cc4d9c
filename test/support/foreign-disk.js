import { spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { userEnvironment } from './pack.js';
import { checkout } from './scratch.js';

const PRELOAD = join(import.meta.dirname, 'foreign-disk.cjs');

/**
 * Returns a function that runs a script of the checkout in `cwd`, on a disk that ignores case.
 * foreign-disk.cjs lists the `faults` that it can have besides.
 */
export function onForeignDisk(cwd, faults = {}) {
	const env = { ...userEnvironment(cwd), FOREIGN_DISK: JSON.stringify(faults) };
	return (script, ...args) => {
		const command = ['--require', PRELOAD, resolve(checkout, script), ...args];
		const options = { cwd, env, encoding: 'utf8' };
		const { status, stdout, stderr } = spawnSync(process.execPath, command, options);
		return { status, stdout, stderr };
	};
}
