import { setTimeout } from 'node:timers/promises';
import { launchChromium } from '../../test/browser/support/chromium.js';
import { ask } from '../../test/bundlers/support/project.js';
import { interleave } from '../lib/measure.js';
import { printTwinHeading, printTwinRow, withTwins } from '../lib/twin-apps.js';

const MODEL = 'src/lib/model0.svelte.ts';

/** Runs in the page. Resolves `globalThis.updated` to the time at which every heading has `text`. */
function awaitHeadings({ text, size }) {
	globalThis.updated = new Promise((resolve) => {
		const observer = new MutationObserver(() => {
			const headings = [...document.querySelectorAll('h2')];
			if (headings.filter((each) => each.textContent.endsWith(text)).length < size) return;
			observer.disconnect();
			resolve(Date.now());
		});
		observer.observe(document.body, { subtree: true, childList: true, characterData: true });
	});
}

/** Opens a project in the dev server. Returns a function that saves its origin, and times that. */
async function open(chromium, project, size) {
	const page = await chromium.newPage();
	await page.goto(await ask(project.start('dev-server.js'), 'address'), { timeout: 120_000 });
	await page.waitForSelector('h2');
	const source = project.read(MODEL);
	let edits = 0;

	return async () => {
		// The watcher drops a change that follows the last one too closely.
		await setTimeout(200);
		await page.evaluate(awaitHeadings, { text: `(${++edits})`, size });
		const saved = Date.now();
		project.write({ [MODEL]: source.replace('count * 2', `count * 2 + ${edits}`) });
		// This fails if the page reloads instead.
		return (await page.evaluate(() => globalThis.updated)) - saved;
	};
}

export default async function hotUpdate() {
	printTwinHeading('From saving an origin to the update in Chromium (ms)');
	for (const size of [1, 100]) {
		await withTwins({ size, models: 1 }, async (twins) => {
			const chromium = await launchChromium();
			try {
				for (const twin of twins) twin.save = await open(chromium, twin.project, size);
				const samples = await interleave(twins, ({ save }) => save(), { rounds: 15, warmup: 3 });
				printTwinRow(size === 1 ? '1 component uses it' : `${size} components use it`, samples);
			} finally {
				await chromium.close();
			}
		});
	}
}
