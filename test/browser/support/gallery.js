import axe from 'axe-core';
import { JSDOM } from 'jsdom';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchChromium } from './chromium.js';
import { Playground } from './playground.js';

export const EXAMPLES = [
	'counter',
	'field',
	'tabs',
	'accordion',
	'select',
	'tooltip',
	'inheritance',
	'wrapper',
	'timer',
	'stores',
	'actions'
];

/** Polls an element's text, with its white space collapsed. */
export const expectText = (locator) =>
	expect.poll(async () => (await locator.innerText()).replace(/\s+/g, ' ').trim());

export const button = (area, name) => area.getByRole('button', { name, exact: true });

export const expectFocus = (locator) =>
	expect.poll(() => locator.evaluate((element) => element === document.activeElement)).toBe(true);

/** A tab on the gallery, which notes everything that should not happen in it. */
class Gallery {
	/** Warnings, errors, and requests that failed or left the server. */
	problems = [];
	/** How many documents the tab has asked for. A reload adds one. */
	loads = 0;

	constructor(page, address) {
		this.page = page;
		this.address = address;
		this.demo = page.getByRole('region', { name: 'Live example' });
		this.code = page.getByRole('region', { name: 'Code' });

		page.on('pageerror', (error) => this.problems.push(error.stack));
		page.on('console', (message) => {
			if (['warning', 'error'].includes(message.type())) this.problems.push(message.text());
		});
		page.on('request', (request) => {
			if (request.isNavigationRequest()) this.loads++;
			if (!request.url().startsWith(address)) this.problems.push(`Asked for ${request.url()}`);
		});
	}

	/** Loads an example's page from the server, and waits until it has hydrated. */
	async open(example) {
		await this.page.goto(`${this.address}/${example === 'counter' ? '' : example}`);
		// SvelteKit adds this element once the app has mounted.
		await this.page.locator('#svelte-announcer').waitFor({ state: 'attached' });
		return this;
	}

	/** A page as the server sends it. */
	async served(route) {
		const response = await this.page.request.get(`${this.address}/${route}`);
		return new JSDOM(await response.text()).window.document;
	}

	/** Requires that axe finds no fault in the example as it is now. */
	async audit() {
		if (!(await this.page.evaluate(() => 'axe' in window))) await this.page.evaluate(axe.source);
		const { violations, passes } = await this.demo.evaluate((element) => window.axe.run(element));
		expect(violations).toEqual([]);
		expect(passes.map(({ id }) => id)).toContain('aria-valid-attr-value');
	}

	async press(...keys) {
		for (const key of keys) await this.page.keyboard.press(key);
	}

	/** Shows a file's 'Source' or 'Compiled' listing, and returns its element. */
	async show(file, view) {
		for (const name of [file, view]) {
			await this.code.getByRole('radio', { name, exact: true }).check();
		}
		return this.code.locator('pre');
	}
}

/**
 * Serves a copy of the playground for one test file, with `vite dev` or as a build. Each test gets
 * a new tab as `gallery`, and fails if that tab has a problem.
 */
export function useGallery(mode) {
	const session = {};
	let browser;
	let address;

	beforeAll(async () => {
		browser = await launchChromium();
		session.playground = new Playground();
		if (mode === 'build') session.built = await session.playground.build();
		address = await session.playground.serve(mode === 'build' ? 'preview' : 'dev');
	});
	afterAll(() => Promise.all([browser?.close(), session.playground?.remove()]));

	beforeEach(async (context) => {
		const page = await browser.newPage();
		page.setDefaultTimeout(90_000);
		context.gallery = new Gallery(page, address);
	});
	afterEach(async ({ gallery }) => {
		await gallery.page.close();
		expect(gallery.problems).toEqual([]);
	});

	return session;
}
