// What the select, which is written with classes, must do in development and in a build.
import { describe, expect, test } from 'vitest';
import { expectFocus, expectText } from './gallery.js';

const combobox = (area, name) => area.getByRole('combobox', { name });
const option = (area, name) => area.getByRole('option', { name, exact: true });

/** Polls the text of the option that the focused select points to, or `null`. */
const expectActive = (page) =>
	expect.poll(() =>
		page.evaluate(() => document.activeElement.ariaActiveDescendantElement?.innerText ?? null)
	);

/** Each select's ids and state, in a document. It also runs in the browser. */
const wiring = (root) =>
	[...root.querySelectorAll('[role=combobox]')].map((button) => {
		const list = root.querySelector(`[id="${button.getAttribute('aria-controls')}"]`);
		return {
			ids: [button, ...list.children].map(({ id }) => id),
			label: root.querySelector(`label[for="${button.id}"]`).textContent,
			text: button.textContent,
			multiple: list.getAttribute('aria-multiselectable'),
			selected: [...list.querySelectorAll('[aria-selected=true]')].map((one) => one.textContent)
		};
	});

/** Gives the page timeouts that end only when told to, and that show whether they were cleared. */
async function holdTimeouts(page) {
	const timeouts = await page.evaluateHandle(() => {
		const waiting = new Set();
		const { setTimeout } = window;
		// Svelte sets one with no delay after each event.
		window.setTimeout = (callback, delay) =>
			delay ? waiting.add(callback) && callback : setTimeout(callback);
		window.clearTimeout = (callback) => waiting.delete(callback);
		return waiting;
	});
	return {
		count: () => timeouts.evaluate((all) => all.size),
		end: () => timeouts.evaluate((all) => all.forEach((callback) => callback()))
	};
}

export function testSelect() {
	describe('select', () => {
		test('by mouse, a single one closes and a multiple one stays open', async ({ gallery }) => {
			const { demo, page } = await gallery.open('select');
			const result = demo.getByRole('status');
			await combobox(demo, 'Planet').click();
			await option(demo, 'Venus').click({ force: true });
			await expectActive(page).toBe('Earth');
			await option(demo, 'Mars').hover();
			await expectActive(page).toBe('Mars');
			await option(demo, 'Mars').click();
			await expectText(result).toBe('On Mars, 50 kg feels like 19.0 kg.');
			await expectFocus(demo.getByRole('combobox', { name: 'Planet', expanded: false }));
			// Choosing the same planet again is no change.
			await gallery.press('Enter', 'Enter');
			await expectText(demo).toContain('Flights so far: 1');

			await combobox(demo, 'Cargo').click();
			for (const name of ['Rover', 'Space suit', 'Spade']) await option(demo, name).click();
			await expectText(result).toBe('On Mars, 202 kg feels like 76.8 kg.');
			await expectText(combobox(demo, 'Cargo')).toBe('Rover, Spade');
			const selected = demo.getByRole('option', { selected: true });
			expect(await selected.allInnerTexts()).toEqual(['Rover', 'Spade']);
			await page.getByRole('heading').click();
			await expect.poll(() => demo.getByRole('listbox').count()).toBe(0);
		});

		test('keys open it, move past a disabled option, and choose', async ({ gallery }) => {
			const { demo, page } = await gallery.open('select');
			await combobox(demo, 'Planet').focus();
			for (const [key, active] of [
				['ArrowDown', 'Earth'],
				['ArrowUp', 'Mercury'],
				['ArrowUp', 'Mercury'],
				['Escape', null],
				['End', 'Neptune'],
				['ArrowDown', 'Neptune']
			]) {
				await gallery.press(key);
				await expectActive(page).toBe(active);
			}
			const [list, last] = [demo.getByRole('listbox'), option(demo, 'Neptune')];
			const bottom = (locator) => locator.evaluate((node) => node.getBoundingClientRect().bottom);
			expect(await bottom(last)).toBeLessThan(await bottom(list));

			await gallery.press('Enter');
			await expectText(demo.getByRole('status')).toBe('On Neptune, 50 kg feels like 57.0 kg.');
			await gallery.press('Space', 'Home', 'Tab', 'Enter', 'Space');
			await expectText(combobox(demo, 'Cargo')).toBe('Choose…');
			await gallery.press('End', 'Enter', 'Home', 'Space');
			await expectText(demo.getByRole('status')).toBe('On Neptune, 202 kg feels like 230.3 kg.');
			expect(await demo.getByRole('listbox').count()).toBe(1);
		});

		test('typing finds an option, and starts again after a pause', async ({ gallery }) => {
			const { demo, page } = await gallery.open('select');
			const timeouts = await holdTimeouts(page);
			await combobox(demo, 'Planet').focus();
			for (const [text, active] of [
				['m', 'Mars'],
				['mmm', 'Mercury'],
				['SAT', 'Saturn'],
				['v', 'Saturn'],
				['ux', 'Uranus']
			]) {
				await page.keyboard.type(text);
				await expectActive(page).toBe(active);
				expect(await timeouts.count()).toBe(1);
				await timeouts.end();
			}
			await gallery.press('Control+m');
			await expectActive(page).toBe('Uranus');

			// Inside a name, a space is a letter. After a pause, it chooses.
			await gallery.press('Tab');
			await page.keyboard.type('space t');
			await expectActive(page).toBe('Space telescope');
			await expectText(combobox(demo, 'Cargo')).toBe('Space suit');
			await timeouts.end();
			await gallery.press('Space');
			await expectText(combobox(demo, 'Cargo')).toBe('Space suit, Space telescope');
		});

		test("the server's HTML has the ids and values, and hydration keeps them", async ({
			gallery
		}) => {
			const selects = wiring(await gallery.served('select'));
			expect(selects).toMatchObject([
				{ label: 'Planet', text: 'Earth', multiple: 'false', selected: ['Earth'] },
				{ label: 'Cargo', text: 'Space suit', multiple: 'true', selected: ['Space suit'] }
			]);
			expect(new Set(selects.flatMap(({ ids }) => ids)).size).toBe(15);

			const { demo } = await gallery.open('select');
			expect(await demo.evaluate(wiring)).toEqual(selects);
		});

		test.for(['light', 'dark'])('axe finds no fault in %s', async (colorScheme, { gallery }) => {
			await gallery.page.emulateMedia({ colorScheme });
			const { demo, page } = await gallery.open('select');
			await gallery.audit();
			for (const [name, active] of [
				['Planet', 'Earth'],
				['Cargo', 'Space suit']
			]) {
				await combobox(demo, name).press('Enter');
				await expectActive(page).toBe(active);
				await gallery.audit();
			}
		});

		test('with no binding, it keeps its own value and reports changes', async ({ gallery }) => {
			const { page } = await gallery.open('selects');
			const selected = () =>
				page.getByRole('option', { selected: true }).evaluateAll((all) => all.map(({ id }) => id));
			await combobox(page, 'Who').focus();
			await gallery.press('Enter', 'ArrowDown', 'Enter', 'Enter');
			await expect.poll(selected).toEqual(['person-2']);
			await gallery.press('Enter', 'F8');

			await combobox(page, 'Who').focus();
			await gallery.press('Enter', 'Enter', 'End', 'Enter', 'Home', 'Enter');
			await expect.poll(selected).toEqual(['person-3']);
			await expectText(page.getByRole('status')).toBe('2 [1] [1,3] [3]');

			await expectText(combobox(page, 'Size')).toBe('10');
			await gallery.press('Tab', 'Home', 'Enter');
			await expectText(combobox(page, 'Size')).toBe('1');
		});

		test('it follows options that move or go', async ({ gallery }) => {
			const { page } = await gallery.open('selects');
			const who = combobox(page, 'Who');
			await who.focus();
			for (const [keys, active] of [
				[['Enter', 'F2'], 'person-1'],
				[['ArrowUp'], 'person-2'],
				[['Home'], 'person-3'],
				[['F4'], null],
				[['ArrowDown'], 'person-2']
			]) {
				await gallery.press(...keys);
				await expect.poll(() => who.getAttribute('aria-activedescendant')).toBe(active);
			}
		});

		test("the typeahead's effect ends with its component", async ({ gallery }) => {
			const { page } = await gallery.open('selects');
			const timeouts = await holdTimeouts(page);
			await combobox(page, 'Who').press('k');
			await expect.poll(timeouts.count).toBe(1);
			// Removing the focused button would blur it, which clears the text anyway.
			await page.evaluate(() => addEventListener('blur', (event) => event.stopPropagation(), true));
			await gallery.press('F8');
			await expect.poll(timeouts.count).toBe(0);
		});

		test("a user's id, class and handler join its own", async ({ gallery }) => {
			const { page } = await gallery.open('selects');
			await page.locator('button#who.mine').press('Enter');
			await expectActive(page).toBe('Sam');
			await gallery.press('F9', 'End');
			await expectActive(page).toBe('Sam');
			expect(await page.locator('#who').evaluate((node) => node.getAttributeNames())).not.toContain(
				'multiple'
			);
		});
	});
}
