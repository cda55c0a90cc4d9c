import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { testExamples } from './support/examples.js';
import { EXAMPLES, expectText, useGallery } from './support/gallery.js';
import { testParts } from './support/parts.js';
import { testSelect } from './support/select.js';

const session = useGallery('build');

test('the build raises no warning from Svelte or from svelte-origin', () => {
	const { stdout, stderr } = session.built;
	const warnings = (stdout + stderr)
		.split('\n')
		.filter((line) => /\[(plugin )?(svelte-origin|vite-plugin-svelte)/.test(line))
		// SvelteKit 2 writes its root component in syntax that Svelte deprecates.
		.filter(
			(line) => !/\[vite-plugin-svelte\].* \.svelte-kit\/generated\/root\.svelte:/.test(line)
		);
	expect(warnings).toEqual([]);
});

testExamples();
testParts();
testSelect();

test('the gallery works by keyboard', async ({ gallery }) => {
	const { page, code } = await gallery.open('counter');
	await gallery.press('Tab', 'Tab', 'Tab', 'Tab', 'Enter');
	await expectText(page.getByRole('heading')).toBe('Tabs');
	await expectText(page.locator('[aria-current=page]')).toBe('Tabs');

	// The skip link, then past the tab and its panel to the files.
	await gallery.press('Tab', 'Enter', 'Tab', 'Tab', 'Tab', 'ArrowRight');
	await expectText(code).toContain('$origin.inject(Tabs)');
	await gallery.press('Tab', 'ArrowRight');
	await expectText(code).toContain('svelte-origin/runtime');
	expect(gallery.loads).toBe(1);
});

test('the colours follow the scheme', async ({ gallery }) => {
	const { page, code } = await gallery.open('counter');
	const colours = async (colorScheme) => {
		await page.emulateMedia({ colorScheme });
		const parts = [page.getByRole('heading'), code.getByText('export', { exact: true })];
		return Promise.all(parts.map((part) => part.evaluate((node) => getComputedStyle(node).color)));
	};
	const [light, dark] = [await colours('light'), await colours('dark')];
	expect(dark.filter((colour) => light.includes(colour))).toEqual([]);
});

describe.for(EXAMPLES)('the page of %s', (example) => {
	test('lists every file, as written and as compiled', async ({ gallery }) => {
		await gallery.open(example);
		for (const file of readdirSync(session.playground.path(example))) {
			const source = session.playground.read(`${example}/${file}`).trimEnd();
			expect(await (await gallery.show(file, 'Source')).textContent()).toBe(source);

			const compiled = await (await gallery.show(file, 'Compiled')).textContent();
			const macroCall = /\$origin(\.[a-z]+)?\(/;
			expect(compiled, file).not.toMatch(macroCall);
			expect(compiled !== source, file).toBe(macroCall.test(source));
		}
	});

	test('fits a phone, with its popups open too', async ({ gallery }) => {
		await gallery.page.setViewportSize({ width: 320, height: 640 });
		const { page, demo } = await gallery.open(example);
		// Only a listing may be wider, inside a box that scrolls.
		const overflowing = () =>
			page.locator('body *:not(pre *)').evaluateAll((elements) =>
				elements
					.filter((element) => {
						const { left, right } = element.getBoundingClientRect();
						return left < 0 || right > document.documentElement.clientWidth;
					})
					.map((element) => element.cloneNode().outerHTML)
			);

		expect(await overflowing()).toEqual([]);
		for (const control of await demo.locator('button').all()) {
			await control.press('Enter');
			expect(await overflowing()).toEqual([]);
		}
		await gallery.press('Escape'); // An open list would cover the files' names.
		await gallery.show('Demo.svelte', 'Compiled');
		expect(await overflowing()).toEqual([]);
	});
});

test('a component is listed with the props that it gets from other files', async ({ gallery }) => {
	await gallery.open('inheritance');
	const listing = await gallery.show('QuantityPicker.svelte', 'Compiled');
	const [declaration] = /\blet\b.*\$props\(\)/s.exec(await listing.textContent());
	for (const prop of ['step', 'min', 'max']) expect(declaration).toContain(prop);
});
