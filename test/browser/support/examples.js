// What each example must do, in development and in a build.
import { expect, test } from 'vitest';
import { button, expectFocus, expectText } from './gallery.js';

export function testExamples() {
	test('counter: a component, an input and an instance share one binding', async ({ gallery }) => {
		const { demo } = await gallery.open('counter');
		const input = demo.getByLabel('Bound to');
		await button(demo, 'Increase').click();
		await expectText(demo).toContain('4 + is even');
		expect(await input.inputValue()).toBe('4');

		await input.fill('41');
		await expectText(demo).toContain('41 + is odd');
		await gallery.press('Tab', 'Enter');
		await expectText(demo.getByRole('status')).toBe('51');
		await button(demo, 'Decrease').press('Space');
		await expect.poll(() => input.inputValue()).toBe('50');
	});

	test('field: errors show after a visit or a submit, and block the form', async ({ gallery }) => {
		const { demo, page } = await gallery.open('field');
		const [name, email] = [demo.getByLabel('Name'), demo.getByLabel('Email')];
		await expectText(demo).toBe('Name Email Sign up');
		expect(await email.getAttribute('type')).toBe('email');

		await button(demo, 'Sign up').click();
		await expectText(demo).toBe('Name Fill this in. Email Fill this in. Sign up');
		await expectFocus(name);
		await page.keyboard.type('Robin\n');
		await expectFocus(email);
		await page.keyboard.type('robin');
		await expectText(demo).toBe('Name Email Enter an email address. Sign up');
		expect(await name.getAttribute('aria-invalid')).toBe('false');
		expect(await email.getAttribute('aria-invalid')).toBe('true');

		await page.keyboard.type('@example.com\n');
		await expectText(demo).toBe('Name Email Sign up Welcome, Robin (robin@example.com).');
	});

	test('tabs: tabs and panels follow the provided instance', async ({ gallery }) => {
		const { demo } = await gallery.open('tabs');
		await demo.getByRole('tab', { name: 'Oolong' }).click();
		await expectText(demo.getByRole('tabpanel')).toContain('three minutes');

		for (const [key, name] of [
			['ArrowRight', 'Black'],
			['ArrowRight', 'Green'],
			['ArrowLeft', 'Black'],
			['Home', 'Green'],
			['End', 'Black']
		]) {
			await gallery.press(key);
			await expectText(demo.getByRole('status')).toBe(name);
			await expectFocus(demo.getByRole('tab', { name, selected: true }));
		}
		await gallery.press('Home', 'Tab');
		await expectFocus(demo.getByRole('tabpanel', { name: 'Green' }));
	});

	test('tooltip: the attachment answers the pointer, focus and Escape', async ({ gallery }) => {
		const { demo, page } = await gallery.open('tooltip');
		const shown = () => demo.getByRole('tooltip').allInnerTexts();
		expect(await shown()).toEqual([]);
		await button(demo, 'Star').hover();
		await expect.poll(shown).toEqual(['Add to your favourites']);
		await button(demo, 'Star').click();
		await expect.poll(shown).toEqual(['Remove from your favourites']);
		await page.mouse.move(0, 0);
		await expect.poll(shown).toEqual([]);

		await gallery.press('Tab');
		await expect.poll(shown).toEqual(['Keep at the top']);
		await gallery.press('Escape');
		await expect.poll(shown).toEqual([]);
	});

	test('inheritance: inherited methods go through both overrides', async ({ gallery }) => {
		const { demo } = await gallery.open('inheritance');
		const seats = demo.getByRole('status');
		await button(demo, 'More').click({ clickCount: 3 });
		await expectText(seats).toBe('8');
		await gallery.press('Tab', 'Enter');
		await expectText(seats).toBe('6');
		await gallery.press('Enter');
		await expectText(seats).toBe('4');
		expect(await button(demo, 'Undo').isDisabled()).toBe(true);
		await button(demo, 'Fewer').click({ clickCount: 2 });
		await expectText(seats).toBe('2');
	});

	test('wrapper: props, attributes and the binding pass through', async ({ gallery }) => {
		const { demo } = await gallery.open('wrapper');
		const input = demo.getByLabel('New password');
		expect(await input.getAttribute('autocomplete')).toBe('new-password');
		expect(await input.getAttribute('rules')).toBe(null);
		expect(await input.getAttribute('type')).toBe('password');

		await input.fill('short');
		await expectText(demo.getByRole('status')).toBe('5');
		await gallery.press('Tab', 'Space');
		await expectText(demo).toContain('Use 12 characters or more.');
		expect(await input.getAttribute('type')).toBe('text');
		await button(demo, 'Clear').click();
		await expect.poll(() => input.inputValue()).toBe('');
	});

	test('timer: it counts, pauses, and stops when it is unmounted', async ({ gallery }) => {
		const { demo, page } = await gallery.open('timer');
		// Intervals that fire only when told to, and that show whether they were cleared.
		const intervals = await page.evaluateHandle(() => {
			const running = new Set();
			window.setInterval = (callback) => running.add(callback) && callback;
			window.clearInterval = (callback) => running.delete(callback);
			return running;
		});
		const running = () => intervals.evaluate((all) => all.size);
		const tick = () => intervals.evaluate((all) => all.forEach((callback) => callback()));

		await button(demo, 'Start').click();
		await tick();
		await tick();
		await expectText(demo.getByRole('timer')).toBe('28');
		await gallery.press('Space');
		await expect.poll(running).toBe(0);
		await gallery.press('Space');
		await expect.poll(running).toBe(1);

		await gallery.press('Shift+Tab', 'Space');
		await expectText(demo.getByRole('status')).toBe('Cleaned up after 2 s.');
		expect(await running()).toBe(0);
	});

	test('stores: a value goes from a store, through an origin, to a store', async ({ gallery }) => {
		const { demo } = await gallery.open('stores');
		const text = demo.getByRole('status');
		await expectText(text).toBe('20 °C');
		await demo.getByLabel('Fahrenheit').click();
		await expectText(text).toBe('68 °F');
		await gallery.press('Shift+Tab', 'End');
		await expectText(text).toBe('104 °F');
		await gallery.press('Tab', 'ArrowLeft');
		await expectText(text).toBe('40 °C');
	});

	test('actions: the action closes the popover, only while it is open', async ({ gallery }) => {
		const { demo, page } = await gallery.open('actions');
		const state = demo.getByRole('status');
		await button(demo, 'Delivery details').click();
		await demo.getByText('Orders leave').click();
		await expectText(state).toBe('open');
		await page.getByRole('heading').click();
		await expectText(state).toBe('closed');

		await button(demo, 'Delivery details').press('Enter');
		await expectText(state).toBe('open');
		// An action that was still there would toggle it open again.
		await gallery.press('Escape', 'Escape');
		await expectText(state).toBe('closed');
	});
}
