import { join } from 'node:path';
import { expect } from 'vitest';
import { FIRST_TEXT, STEPS } from './edits.js';
import { ask } from './project.js';
import { outwaitWatcher, PATIENCE } from './watching.js';

/** Starts the dev server of a project. */
export async function serve(project) {
	const server = project.start('dev-server.js');
	const address = await ask(server, 'address');
	let page;
	return {
		address,
		output: () => server.output,
		payloads: () => ask(server, 'payloads'),
		server: () => ask(server, 'render'),
		client() {
			page ??= project.start(
				join(import.meta.dirname, 'page.js'),
				[],
				['--experimental-vm-modules']
			);
			return ask(page, `${address}src/client.js`);
		}
	};
}

export async function expectOnBothSides(dev, text, message) {
	await expect.poll(dev.client, { ...PATIENCE, message }).toBe(text);
	await expect.poll(dev.server, { ...PATIENCE, message }).toBe(text);
}

/** The first visit works, and Vite finds nothing to prebundle that would reload the page. */
export async function expectCleanStart(dev, text) {
	expect(await dev.client()).toBe(text);
	expect(await dev.server()).toBe(text);
	expect(await dev.payloads()).toEqual([]);
	expect(dev.output()).not.toMatch(/new dependenc|reloading|fail|error|warn/i);
}

/** Makes every edit to the `live` fixture while the dev server runs. */
export async function expectServedEdits(project) {
	const dev = await serve(project);
	await expectCleanStart(dev, FIRST_TEXT);

	for (const { name, edit, text, fails } of STEPS) {
		await outwaitWatcher();
		await dev.payloads();
		project.edit(...edit);
		let sent = '';
		const told = async () => (sent += JSON.stringify(await dev.payloads()).slice(1, -1));
		const update = /"path":"\/src\/Child\.svelte"/;
		// Some versions of vite-plugin-svelte compile before they send an update.
		const expected = fails ? new RegExp(`${update.source}|"type":"error"`) : update;
		await expect.poll(told, { ...PATIENCE, message: name }).toMatch(expected);

		if (!fails) {
			expect([await dev.client(), await dev.server()], name).toEqual([text, text]);
			continue;
		}
		await expect(dev.client(), name).rejects.toThrow('500');
		await expect(dev.server(), name).rejects.toThrow();
		expect(dev.output(), name).toMatch(fails);
	}
}
