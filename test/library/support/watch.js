import { once } from 'node:events';
import spawn from 'cross-spawn';
import { userEnvironment } from '../../support/pack.js';

/** Starts a program that keeps running. */
export function start(cwd, program, ...args) {
	const child = spawn(program, args, { cwd, env: userEnvironment(cwd) });
	const closed = once(child, 'close');
	let printed = '';
	for (const stream of [child.stdout, child.stderr]) {
		stream.setEncoding('utf8').on('data', (text) => {
			printed += text;
			child.emit('printed');
		});
	}

	return {
		/** Resolves to what was printed since the last call, up to the end of a match. */
		async until(pattern) {
			for (;;) {
				const match = pattern.exec(printed);
				if (match) {
					const text = printed.slice(0, match.index + match[0].length);
					printed = printed.slice(text.length);
					return text;
				}
				const hasEnded = await Promise.race([once(child, 'printed').then(() => false), closed]);
				if (hasEnded) throw new Error(`${args.join(' ')} has ended.\n${printed}`);
			}
		},
		/** Resolves to the exit code. */
		async stop(signal = 'SIGTERM') {
			child.kill(signal);
			return (await closed)[0];
		}
	};
}

/** Starts svelte-package or svelte-origin-package with `--watch`. */
export function startWatch(...command) {
	const { until, stop } = start(...command);
	return { nextBuild: () => until(/Watching.* for changes.*\n/), stop };
}
