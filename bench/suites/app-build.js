import { readdirSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import { run } from '../../test/support/pack.js';
import { APP_SIZE } from '../lib/app.js';
import { interleave } from '../lib/measure.js';
import { printTwinHeading, printTwinRow, withTwins } from '../lib/twin-apps.js';

const VITE = 'node_modules/vite/bin/vite.js';
const REPORT = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
	if (isMainThread) process.on('exit', () => console.log(JSON.stringify(process.cpuUsage())));`;

/** The milliseconds that all threads of one `vite build` spend on a processor. */
async function buildOnce({ project }) {
	const args = ['--import', REPORT, VITE, 'build', '--logLevel', 'error'];
	const { stdout } = await run(project.root, process.execPath, ...args);
	const { user, system } = JSON.parse(stdout);
	return (user + system) / 1000;
}

/** The text of the built page, after a click that goes through every binding. */
async function pageText({ project }) {
	const script = readdirSync(project.path('dist/assets')).find((name) => name.endsWith('.js'));
	const { window } = new JSDOM('', { runScripts: 'outside-only' });
	window.eval(project.read(`dist/assets/${script}`));
	window.document.querySelector('button').click();
	await new Promise(setImmediate);
	return window.document.body.textContent;
}

export default function appBuild() {
	return withTwins({}, async (twins) => {
		const samples = await interleave(twins, buildOnce, { rounds: 7, warmup: 1 });
		const [hand, ours] = await Promise.all(twins.map(pageText));
		if (ours !== hand || !ours.includes(`Model${APP_SIZE - 1}: 1 (2)`)) {
			throw new Error('The built app gave a wrong result');
		}
		printTwinHeading('`vite build` (ms of CPU time)');
		printTwinRow(`${APP_SIZE} TypeScript components and as many origins`, samples);
	});
}
