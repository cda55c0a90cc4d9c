import fs from 'node:fs';
import { launchChromium } from '../../test/browser/support/chromium.js';
import { interleave, printHeading, printRow } from '../lib/measure.js';

const ROUNDS = { rounds: 201, warmup: 10 };

/** Runs in the page. Times the script alone: layout would cost every variant the same. */
function mountAndUpdate(timed) {
	let elapsed;
	for (const step of ['mountList', 'updateList']) {
		const start = performance.now();
		if (!globalThis.workloads[step]()) throw new Error(`${step} gave a wrong result`);
		if (step === timed) elapsed = performance.now() - start;
	}
	globalThis.workloads.unmountList();
	return elapsed;
}

export default async function browser(variants) {
	const chromium = await launchChromium();
	try {
		const pages = [];
		for (const { name, build } of variants) {
			const code = fs.readFileSync(await build('client.js'), 'utf8');
			const page = await chromium.newPage();
			await page.evaluate(async (code) => {
				const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
				globalThis.workloads = await import(url);
			}, code);
			pages.push({ name, page });
		}

		printHeading(`In Chromium ${chromium.version()} (ms)`);
		const measure = (step) =>
			interleave(pages, ({ page }) => page.evaluate(mountAndUpdate, step), ROUNDS);
		printRow('Mount 1,000 components', await measure('mountList'));
		printRow('Update them all, 5 times', await measure('updateList'));
	} finally {
		await chromium.close();
	}
}
