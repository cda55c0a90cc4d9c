// The CPU time of building the app of lib/app.js in SvelteKit, for the server and the client.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { APP_SIZE, SPELLINGS } from '../lib/app.js';
import { cpuSeconds } from '../lib/cpu-time.js';
import { createKitApp } from '../lib/kit-app.js';
import { interleave } from '../lib/measure.js';
import { printTwinHeading, printTwinRow } from '../lib/twin-apps.js';

const PAGE = '.svelte-kit/output/prerendered/pages/index.html';

function buildOnce({ name, app }) {
	rmSync(join(app.root, '.svelte-kit/output'), { recursive: true, force: true });
	const seconds = cpuSeconds(app, 'vite build --logLevel error');
	if (!readFileSync(join(app.root, PAGE), 'utf8').includes(`Model${APP_SIZE - 1}: 0 (0)`)) {
		throw new Error(`The ${name} app gave a wrong page`);
	}
	return seconds * 1000;
}

export default async function kitBuild() {
	const twins = SPELLINGS.map((name) => ({ name, app: createKitApp(name) }));
	try {
		for (const { app } of twins) {
			app.write({ 'src/routes/+page.js': 'export const prerender = true;' });
		}
		const samples = await interleave(twins, buildOnce, { rounds: 5, warmup: 1 });
		printTwinHeading('`vite build` (ms of CPU time)');
		printTwinRow('The same app in SvelteKit, with its page prerendered', samples);
	} finally {
		for (const { app } of twins) app.remove();
	}
}
