// What a component library relies on, in development and in a build.
import { describe, expect, test } from 'vitest';
import { button, expectFocus, expectText } from './gallery.js';

/** Each trigger's id, state and content, in a document. It also runs in the browser. */
const wiring = (root) =>
	[...root.querySelectorAll('.accordion-trigger')].map((trigger) => {
		const content = root.querySelector(`[id="${trigger.getAttribute('aria-controls')}"]`);
		return {
			id: trigger.id,
			label: content.getAttribute('aria-labelledby'),
			expanded: trigger.getAttribute('aria-expanded'),
			hidden: content.hasAttribute('hidden'),
			text: content.textContent.trim()
		};
	});

export function testParts() {
	describe('accordion', () => {
		test('a single one has one open item, and a bound value', async ({ gallery }) => {
			const { demo } = await gallery.open('accordion');
			const topic = demo.getByRole('status', { name: 'Topic' });
			await button(demo, 'Returns').click();
			await expectText(topic).toBe('returns');
			await expectText(demo.getByRole('region', { name: 'Returns' })).toContain('thirty days');
			expect(await demo.getByText('Orders leave').isVisible()).toBe(false);

			await gallery.press('Space');
			await expectText(topic).toBe('none');
			expect(await demo.getByText('thirty days').isVisible()).toBe(false);
		});

		test('a multiple one reports each change, and renders a child snippet', async ({ gallery }) => {
			const { demo } = await gallery.open('accordion');
			const steps = demo.getByRole('status', { name: 'Steps' });
			const shown = () => demo.locator('section.accordion-content:visible').allInnerTexts();
			await button(demo, 'Pour').click();
			await expectText(steps).toBe('Grind, Pour');
			expect(await shown()).toEqual(['Medium fine.', 'In slow circles.']);

			await button(demo, 'Grind').press('Enter');
			await expectText(steps).toBe('Pour');
			expect(await shown()).toEqual(['In slow circles.']);
		});

		test('keys move between its enabled triggers, and wrap', async ({ gallery }) => {
			const { demo } = await gallery.open('accordion');
			await button(demo, 'Delivery').focus();
			for (const [key, name] of [
				['ArrowDown', 'Returns'],
				['ArrowDown', 'Delivery'],
				['ArrowUp', 'Returns'],
				['Home', 'Delivery'],
				['End', 'Returns']
			]) {
				await gallery.press(key);
				await expectFocus(button(demo, name));
			}
			await expectText(demo.getByRole('status', { name: 'Topic' })).toBe('delivery');
		});

		test("a user's ref, handler, class and style join its own", async ({ gallery }) => {
			const { demo } = await gallery.open('accordion');
			const topic = demo.getByRole('status', { name: 'Topic' });
			await demo.getByLabel('Lock it').check();
			await button(demo, 'Go to Returns').click();
			await expectFocus(button(demo, 'Returns'));
			await gallery.press('Enter');
			expect(await topic.innerText()).toBe('delivery');

			const root = demo.locator('.accordion').last();
			expect(
				await root.evaluate(({ className, style }) => [
					className,
					style.borderStyle,
					style.overflowAnchor
				])
			).toEqual(['card accordion', 'dashed', 'none']);
		});

		test("the server's HTML has the ARIA ids, and hydration keeps them", async ({ gallery }) => {
			const items = wiring(await gallery.served('accordion'));
			expect(items.map(({ expanded, hidden, text }) => [expanded, hidden, text])).toEqual([
				['true', false, 'Orders leave within two working days.'],
				['false', true, 'It is back in December.'],
				['false', true, 'Send anything back within thirty days.'],
				['true', false, 'Medium fine.'],
				['false', true, 'In slow circles.']
			]);
			expect(items.map(({ label }) => label)).toEqual(items.map(({ id }) => id));
			expect(new Set(items.map(({ id }) => id)).size).toBe(items.length);

			const { demo } = await gallery.open('accordion');
			expect(await demo.evaluate(wiring)).toEqual(items);
		});

		test.for(['light', 'dark'])('axe finds no fault in %s', async (colorScheme, { gallery }) => {
			await gallery.page.emulateMedia({ colorScheme });
			const { demo } = await gallery.open('accordion');
			await gallery.audit();
			for (const name of ['Returns', 'Pour']) await button(demo, name).click();
			await gallery.audit();
		});

		test('one inside another keeps its own keys and value', async ({ gallery }) => {
			const { page } = await gallery.open('nested');
			expect(await page.locator('#outer').getAttribute('aria-controls')).toBe('inside');
			await button(page, 'Inner').press('ArrowDown');
			await expectFocus(button(page, 'Inner'));
			await gallery.press('Enter');
			await expectText(page.locator('#inside')).toBe('Inner Inner text');
			await button(page, 'Outer').press('ArrowDown');
			await expectFocus(button(page, 'Last'));
		});

		test('a ref follows the element of a child snippet', async ({ gallery }) => {
			const { page } = await gallery.open('nested');
			await expectText(page.getByRole('status')).toBe('Last');
			await button(page, 'Remove').click();
			await expectText(page.getByRole('status')).toBe('no element');
		});
	});

	test("an instance's id is the same on the server and after hydration", async ({ gallery }) => {
		const sent = [...(await gallery.served('ids')).querySelectorAll('i')].map(({ id }) => id);
		expect(new Set(sent).size).toBe(14);

		const { page } = await gallery.open('ids');
		// What the instances themselves say in the browser, whatever the elements were sent with.
		const known = () => page.locator('i').evaluateAll((all) => all.map((i) => i.dataset.client));
		await expect.poll(known).toEqual(sent);

		await button(page, 'Add').click();
		await expect.poll(async () => new Set(await known()).size).toBe(21);
		expect((await known()).slice(0, 14)).toEqual(sent);
	});
}
