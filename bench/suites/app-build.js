import { readdirSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import { APP_SIZE } from '../lib/app.js';
import { cpuSeconds } from '../lib/cpu-time.js';
import { interleave } from '../lib/measure.js';
import { printTwinHeading, printTwinRow, withTwins } from '../lib/twin-apps.js';

const BUILD = 'node node_modules/vite/bin/vite.js build --logLevel error';

const buildOnce = ({ project }) => cpuSeconds(project, BUILD) * 1000;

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
		const samples = await interleave(twins, buildOnce, { rounds: 15, warmup: 1 });
		const [hand, ...others] = await Promise.all(twins.map(pageText));
		if (others.some((text) => text !== hand) || !hand.includes(`Model${APP_SIZE - 1}: 1 (2)`)) {
			throw new Error('The built app gave a wrong result');
		}
		printTwinHeading('`vite build` (ms of CPU time)');
		printTwinRow(`${APP_SIZE} TypeScript components and as many origins`, samples);
	});
}
