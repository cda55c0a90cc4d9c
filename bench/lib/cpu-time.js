import { execFileSync } from 'node:child_process';
import { userEnvironment } from '../../test/support/pack.js';

/** The CPU time of a shell command, with its child processes and threads. Throws if it fails. */
export function cpuSeconds({ root }, command) {
	const options = { cwd: root, env: userEnvironment(root), encoding: 'utf8' };
	// The last line of `times` has the user and system time of the shell's children.
	const line = execFileSync('sh', ['-c', `${command} && times`], options)
		.trim()
		.split('\n')
		.at(-1);
	return [...line.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, m, s]) => sum + m * 60 + +s, 0);
}
