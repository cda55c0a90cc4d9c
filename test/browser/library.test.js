import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { CONSUMERS, createConsumer, tidy } from '../library/support/consumer.js';
import { installLibrary, MANIFEST, packageLibrary } from '../library/support/library.js';
import { launchChromium } from './support/chromium.js';

test.each(['plain', 'origin'])(
	'the %s consumer runs a prebundled library in Vite dev',
	async (kind) => {
		const library = packageLibrary();
		const consumer = createConsumer(kind);
		onTestFinished(() => [library, consumer].forEach((project) => project.remove()));
		expect(library.cli()).toMatchObject({ status: 0, stderr: '' });
		await installLibrary(library, consumer);

		const { before, clicks, after } = CONSUMERS[kind];
		const server = await createServer({
			root: consumer.root,
			logLevel: 'error',
			server: { host: '127.0.0.1', port: 0, fs: { strict: false } }
		});
		onTestFinished(() => server.close());
		await server.listen();
		const browser = await launchChromium();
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
);
