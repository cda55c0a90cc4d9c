// The CPU time of type checking the app of lib/app.js in SvelteKit, with child processes and threads.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { userEnvironment } from '../../test/support/pack.js';
import { scratch } from '../../test/support/scratch.js';
import { APP_SIZE, appFiles } from '../lib/app.js';
import { interleave, median, spread } from '../lib/measure.js';

const ROUNDS = 3;
const CHECK = 'svelte-kit sync && svelte-check --tsconfig tsconfig.json --fail-on-warnings';
const GENERATE = 'node node_modules/svelte-origin/dist/cli.js generate-dts src';

const createApp = (macros) =>
	scratch({
		...appFiles({ macros }),
		'src/app.html': '<head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body>',
		'src/routes/+page.svelte': `<script>import App from '../App.svelte';</script><App />`,
		'tsconfig.json': JSON.stringify({
			extends: './.svelte-kit/tsconfig.json',
			compilerOptions: { strict: true, skipLibCheck: true, allowJs: true }
		}),
		'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite';
			${macros ? "import { svelteOrigin } from 'svelte-origin/plugin';" : ''}
			export default { plugins: [${macros ? 'svelteOrigin(), ' : ''}sveltekit({})] };`
	});

/** Throws if the command fails, as a check does if a binding in the app has no types. */
function cpuSeconds({ root }, command) {
	const options = { cwd: root, env: userEnvironment(root), encoding: 'utf8' };
	// The last line of `times` has the user and system time of the shell's children.
	const line = execFileSync('sh', ['-c', `${command} && times`], options)
		.trim()
		.split('\n')
		.at(-1);
	return [...line.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, m, s]) => sum + m * 60 + +s, 0);
}

function freshCheck(app) {
	rmSync(join(app.root, '.svelte-kit'), { recursive: true, force: true });
	return cpuSeconds(app, CHECK);
}

export default async function types() {
	const [hand, ours, declared] = [false, true, true].map(createApp);
	try {
		cpuSeconds(declared, `svelte-kit sync && ${GENERATE}`);
		const runs = [
			{ name: 'By hand: sync and check, in a fresh clone', run: () => freshCheck(hand) },
			{ name: 'Origins: sync and check, in a fresh clone', run: () => freshCheck(ours) },
			{
				name: 'Origins: `generate-dts` when nothing changed',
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
		for (const app of [hand, ours, declared]) app.remove();
	}
}
