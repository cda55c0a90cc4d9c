// Type checking the app of lib/app.js in SvelteKit, on TypeScript 6 and through the content mapper.
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { installPacked } from '../../test/support/pack.js';
import { writeFiles } from '../../test/support/scratch.js';
import { APP_SIZE } from '../lib/app.js';
import { cpuSeconds } from '../lib/cpu-time.js';
import { createKitApp, kitAppFiles } from '../lib/kit-app.js';
import { interleave, median, printLine, printNames, spread } from '../lib/measure.js';

export const COMPARED = [];

const ROUNDS = 3;
const SPELLINGS = { usual: 'By hand', literal: 'Literals', class: 'Classes' };
const TOOLS = ['svelte', 'svelte-check', 'vite', '@sveltejs/kit', '@sveltejs/vite-plugin-svelte'];
const CHECK = 'svelte-kit sync && svelte-check --tsconfig tsconfig.json --fail-on-warnings';
const GENERATE = 'node node_modules/svelte-origin/dist/cli.js generate-dts src';

export default async function types() {
	await onTypeScript6();
	await throughMapper();
}

async function onTypeScript6() {
	const [declared, ...apps] = ['literal', ...Object.keys(SPELLINGS)].map(createKitApp);
	try {
		cpuSeconds(declared, `svelte-kit sync && ${GENERATE}`);
		const run = () => measure(declared, GENERATE);
		const generate = { name: 'Literals: `generate-dts` when nothing changed', run };
		await compare('TypeScript 6', [...freshChecks(apps), generate]);
	} finally {
		for (const app of [declared, ...apps]) app.remove();
	}
}

/** The app by hand needs a mapper too, and takes ours. For it, that does little but run svelte2tsx. */
async function throughMapper() {
	// An install of its own, since svelte-check edits Svelte's declarations in this mode.
	const { root: home, remove } = await installPacked({
		...Object.fromEntries(TOOLS.map((name) => [name, manifest.devDependencies[name]])),
		typescript: manifest.devDependencies['typescript-7']
	});
	try {
		const apps = Object.keys(SPELLINGS).map((spelling) => {
			const root = join(home, spelling);
			const files = kitAppFiles(spelling, { contentMappers: [{ package: 'svelte-origin' }] });
			writeFiles(root, { 'package.json': '{ "type": "module" }', ...files });
			symlinkSync(join(home, 'node_modules'), join(root, 'node_modules'), 'junction');
			return { root };
		});
		await compare('TypeScript 7', freshChecks(apps));
	} finally {
		remove();
	}
}

/** A run throws if the check fails, as it does if a binding in the app has no types. */
const freshChecks = (apps) =>
	Object.values(SPELLINGS).map((name, at) => ({
		name: `${name}: sync and check, in a fresh clone`,
		run() {
			rmSync(join(apps[at].root, '.svelte-kit'), { recursive: true, force: true });
			return measure(apps[at], CHECK);
		}
	}));

/** CPU time misses a process that nothing waits for, such as the mapper's parser. The clock does not. */
function measure(app, command) {
	const start = performance.now();
	return { cpu: cpuSeconds(app, command), clock: (performance.now() - start) / 1000 };
}

async function compare(checker, runs) {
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
