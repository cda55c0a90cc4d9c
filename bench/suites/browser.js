import fs from 'node:fs';
import { launchChromium } from '../../test/browser/support/chromium.js';
import { interleave, printHeading, printRow } from '../lib/measure.js';

/** Runs in the page. Times the script alone: layout would cost every variant the same. */
function mountAndUpdate() {
	const elapsed = {};
	for (const step of ['mountList', 'updateList']) {
		const start = performance.now();
		if (!globalThis.workloads[step]()) throw new Error(`${step} gave a wrong result`);
		elapsed[step] = performance.now() - start;
	}
	globalThis.workloads.unmountList();
	return elapsed;
}

/** The samples of mounting the entry's list and of updating it, by variant. */
export async function sampleInChromium(variants, entry, rounds) {
	const chromium = await launchChromium();
	try {
		const pages = [];
		for (const { name, build } of variants) {
			const code = fs.readFileSync(await build(entry), 'utf8');
			const page = await chromium.newPage();
			await page.evaluate(async (code) => {
				const url = URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
				globalThis.workloads = await import(url);
			}, code);
			pages.push({ name, page });
		}

		const samples = await interleave(pages, ({ page }) => page.evaluate(mountAndUpdate), rounds);
		const of = (step) =>
			Object.fromEntries(pages.map(({ name }) => [name, samples[name].map((both) => both[step])]));
		return { version: chromium.version(), mount: of('mountList'), update: of('updateList') };
	} finally {
		await chromium.close();
	}
}

export default async function browser(variants) {
	const rounds = { rounds: 201, warmup: 10 };
	const { version, mount, update } = await sampleInChromium(variants, 'client.js', rounds);
	printHeading(`In Chromium ${version} (ms)`);
	printRow('Mount 1,000 components', mount);
	printRow('Update them all, 5 times', update);
}
