// Times svelte-check on the app of app.js in SvelteKit, in each spelling.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { APP_SIZE } from './app.js';
import { cpuSeconds } from './cpu-time.js';
import { interleave, median, printLine, printNames, spread } from './measure.js';

export const SPELLINGS = { usual: 'By hand', literal: 'Literals', class: 'Classes' };

const ROUNDS = 3;
const CHECK = 'svelte-kit sync && svelte-check --tsconfig tsconfig.json --fail-on-warnings';

/** A run throws if the check fails, as it does if a binding in the app has no types. */
export const freshChecks = (apps, ...flags) =>
	Object.values(SPELLINGS).map((name, at) => ({
		name: `${name}: sync and check, in a fresh clone`,
		run() {
			rmSync(join(apps[at].root, '.svelte-kit'), { recursive: true, force: true });
			return measure(apps[at], [CHECK, ...flags].join(' '));
		}
	}));

/** CPU time misses a process that nothing waits for, such as the mapper's parser. The clock does not. */
export function measure(app, command) {
	const start = performance.now();
	return { cpu: cpuSeconds(app, command), clock: (performance.now() - start) / 1000 };
}

export async function compare(checker, runs) {
	const samples = await interleave(runs, ({ run }) => run(), { rounds: ROUNDS, warmup: 0 });
	const title = `Types of ${APP_SIZE} components, ${checker}`;
	printNames([title, 'CPU seconds', '÷ by hand', 'Seconds', '÷ by hand']);
	for (const { name } of runs) {
		const cells = ['cpu', 'clock'].flatMap((kind) => {
			const [values, base] = [name, runs[0].name].map((it) => samples[it].map((run) => run[kind]));
			const figure = `${median(values).toFixed(2)} ±${(spread(values) * 100).toFixed(0)}%`;
			return [figure, (median(values) / median(base)).toFixed(2)];
		});
		printLine([name, ...cells]);
	}
}
