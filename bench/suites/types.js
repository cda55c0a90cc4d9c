// The CPU time of type checking the app of lib/app.js in SvelteKit.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { APP_SIZE } from '../lib/app.js';
import { cpuSeconds } from '../lib/cpu-time.js';
import { createKitApp } from '../lib/kit-app.js';
import { interleave, median, spread } from '../lib/measure.js';

const ROUNDS = 3;
const CHECK = 'svelte-kit sync && svelte-check --tsconfig tsconfig.json --fail-on-warnings';
const GENERATE = 'node node_modules/svelte-origin/dist/cli.js generate-dts src';

/** Throws if the check fails, as it does if a binding in the app has no types. */
function freshCheck(app) {
	rmSync(join(app.root, '.svelte-kit'), { recursive: true, force: true });
	return cpuSeconds(app, CHECK);
}

export default async function types() {
	const apps = ['usual', 'literal', 'class', 'literal'].map(createKitApp);
	const [hand, literals, classes, declared] = apps;
	try {
		cpuSeconds(declared, `svelte-kit sync && ${GENERATE}`);
		const runs = [
			{ name: 'By hand: sync and check, in a fresh clone', run: () => freshCheck(hand) },
			{ name: 'Literals: the same', run: () => freshCheck(literals) },
			{ name: 'Classes: the same', run: () => freshCheck(classes) },
			{
				name: 'Literals: `generate-dts` when nothing changed',
				run: () => cpuSeconds(declared, GENERATE)
			}
		];
		const samples = await interleave(runs, ({ run }) => run(), { rounds: ROUNDS, warmup: 0 });

		console.log(`\n| Types of ${APP_SIZE} components | CPU seconds | ÷ the check by hand |`);
		console.log('| --- | --- | --- |');
		const base = median(samples[runs[0].name]);
		for (const [name, values] of Object.entries(samples)) {
			const figure = `${median(values).toFixed(2)} ±${(spread(values) * 100).toFixed(0)}%`;
			console.log(`| ${name} | ${figure} | ${(median(values) / base).toFixed(2)} |`);
		}
	} finally {
		for (const app of apps) app.remove();
	}
}
