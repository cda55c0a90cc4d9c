import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { outwaitWatcher } from '../bundlers/support/watching.js';
import { testExamples } from './support/examples.js';
import { button, EXAMPLES, expectText, useGallery } from './support/gallery.js';
import { testParts } from './support/parts.js';
import { testSelect } from './support/select.js';

const session = useGallery('dev');

// Vite compiles the whole gallery during this one test.
test('on a first start, every page hydrates in place with no reload', async ({ gallery }) => {
	const { page, demo } = gallery;
	expect(readdirSync(session.playground.path()).sort()).toEqual(EXAMPLES.toSorted());
	// Parsing ends before the app's modules arrive, so these are the elements that the server sent.
	await page.addInitScript(() =>
		document.addEventListener('readystatechange', () => {
			window.served ??= [...document.querySelectorAll('.demo *')];
		})
	);

	for (const example of EXAMPLES) {
		await gallery.open(example);
		const served = await page.evaluate(() => window.served.map((node) => node.isConnected));
		expect(served, example).toContain(true);
		expect(served, example).not.toContain(false);
		expect(await demo.locator('.demo *').count(), example).toBe(served.length);
	}
	expect(gallery.loads).toBe(EXAMPLES.length);
	expect(session.playground.output).not.toMatch(/new dependenc|reload|warn|error|fail/i);
}, 600_000);

testExamples();
testParts();
testSelect();

describe('a live edit of an origin', () => {
	test('reaches the component and both listings, with no reload', async ({ gallery }) => {
		const { demo } = await gallery.open('counter');
		const listing = await gallery.show('counter.svelte.ts', 'Compiled');
		session.playground.edit('counter/counter.svelte.ts', "'odd'", "'uneven'");

		await expectText(demo).toContain('is uneven');
		await expectText(listing).toContain("'uneven'");
		await expectText(listing).toContain('svelte-origin/runtime');
		await expectText(await gallery.show('counter.svelte.ts', 'Source')).toContain("'uneven'");
		expect(gallery.loads).toBe(1);
	});

	test('adds a prop to the output of a component two files away', async ({ gallery }) => {
		await gallery.open('inheritance');
		const listing = await gallery.show('QuantityPicker.svelte', 'Compiled');
		await expectText(listing).not.toContain('colour');
		session.playground.edit('counter/counter.svelte.ts', 'step: 1', "step: 1, colour: 'red'");
		await expectText(listing).toContain('colour');
		expect(gallery.loads).toBe(1);

		// The server renders the same, or hydration would warn.
		await gallery.open('inheritance');
		await expectText(await gallery.show('QuantityPicker.svelte', 'Compiled')).toContain('colour');
	});

	test('reaches the components that provide and inject it', async ({ gallery }) => {
		const { demo } = await gallery.open('tabs');
		session.playground.edit('tabs/tabs.svelte.ts', "role: 'tab',", "role: 'tab', title: 'New',");
		await demo.getByTitle('New').last().click();
		await expectText(demo.getByRole('tabpanel')).toContain('four minutes');
		expect(gallery.loads).toBe(1);
	});

	test('shows a mistake where it is, and recovers', async ({ gallery }) => {
		const { demo, page } = await gallery.open('stores');
		const overlay = page.locator('vite-error-overlay');
		const file = 'stores/temperature.svelte.ts';
		session.playground.edit(file, 'fromStore(unit);', '$origin.crate(unit);');
		await expectText(overlay.locator('.window')).toMatch(/temperature\.svelte\.ts:8:\d/);

		await outwaitWatcher();
		session.playground.edit(file, '$origin.crate(unit);', "{ current: 'F' };");
		await expectText(demo.getByRole('status')).toBe('68 °F');
		expect(await overlay.count()).toBe(0);
		// The browser has reported the modules that failed to load.
		gallery.problems.length = 0;
	});
});

describe.for(['literal', 'class'])('a live edit of a %s', (spelling) => {
	test('reaches its component, and leaves the page around it', async ({ gallery }) => {
		const { page } = await gallery.open(`edits/${spelling}`);
		const edit = (file, from, to) =>
			session.playground.edit(`../../routes/edits/${spelling}/${file}`, from, to);
		const turn = async (before, after, parent) => {
			await button(page, before).click();
			await expectText(page.locator('#dial')).toBe(after);
			await expectText(page.getByRole('status')).toBe(parent);
		};
		const hint = () => page.locator('#dial').getAttribute('title');
		await turn('1 dB', '2 dB', 'level 2');

		// A method.
		edit('volume.svelte.js', '${this.props.level} ${', '${this.props.level}.0 ${');
		await turn('2.0 dB', '3.0 dB', 'level 3');

		// A default.
		await outwaitWatcher();
		edit('volume.svelte.js', "'dB'", "'bel'");
		await turn('3.0 bel', '4.0 bel', 'level 4');

		// A new bindable prop, which changes the component's own output.
		await outwaitWatcher();
		edit('volume.svelte.js', "'bel' }", "'phon', muted: $bindable(false) }");
		await expectText(page.locator('#dial')).toBe('4.0 phon');
		await button(page, 'Mute').click();
		await expectText(page.getByRole('status')).toBe('level 4, muted');

		// The parent, in another file: a method, then a default and a new bindable prop.
		edit('dial.svelte.js', 'Adds ${', 'Up by ${');
		await expect.poll(hint).toBe('Up by 1');
		await outwaitWatcher();
		edit('dial.svelte.js', 'step: 1', 'step: 10, touched: $bindable(false)');
		await expect.poll(hint).toBe('Up by 10');
		await turn('4.0 phon', '14.0 phon', 'level 14, muted, touched');
		expect(gallery.loads).toBe(1);

		// The server has the edits too.
		const served = await gallery.served(`edits/${spelling}`);
		expect(served.querySelector('#dial').textContent).toBe('1.0 phon');
	});
});

test('a live edit of a class reaches the parts that inject it', async ({ gallery }) => {
	const { page } = await gallery.open('selects');
	const who = page.getByRole('combobox', { name: 'Who' });
	session.playground.edit('select/listbox.svelte.ts', "'Choose…'", "'Pick one'");
	await expectText(who).toBe('Pick one');
	await who.click();
	await page.getByRole('option', { name: 'Kim' }).click();
	await expectText(who).toBe('Kim');
	expect(gallery.loads).toBe(1);
});
