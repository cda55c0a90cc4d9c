import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { createServer } from 'vite';
import { expect, onTestFinished } from 'vitest';
import { CONSUMERS, tidy } from './consumer.js';
import { MANIFEST } from './library.js';

const executablePath = process.env.PATH.split(delimiter)
	.flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
	.find((file) => existsSync(file));

/** Runs a consumer in Vite's dev server and a browser, with the library prebundled. */
export async function expectDev(consumer, kind) {
	const { before, clicks, after } = CONSUMERS[kind];
	const server = await createServer({
		root: consumer.root,
		logLevel: 'error',
		server: { host: '127.0.0.1', port: 0, fs: { strict: false } }
	});
	onTestFinished(() => server.close());
	await server.listen();
	const browser = await chromium.launch({ executablePath });
	onTestFinished(() => browser.close());

	const page = await browser.newPage();
	const problems = [];
	const requests = [];
	page.on('pageerror', (error) => problems.push(error.message));
	page.on(
		'console',
		(message) => /warning|error/.test(message.type()) && problems.push(message.text())
	);
	page.on('request', (request) => requests.push(request.url()));
	await page.goto(server.resolvedUrls.local[0]);

	const shown = () =>
		expect.poll(async () => tidy(await page.textContent('body')), { timeout: 60_000 });
	await shown().toBe(before);
	for (const selector of clicks) await page.click(selector);
	await shown().toBe(after);
	expect(problems).toEqual([]);
	expect(requests.join()).toContain(`/.vite/deps/${MANIFEST.name}.js`);
}
