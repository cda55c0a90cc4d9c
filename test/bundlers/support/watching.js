import { setTimeout } from 'node:timers/promises';
import { expect } from 'vitest';
import { FIRST_TEXT, STEPS } from './edits.js';

export const PATIENCE = { timeout: 45_000, interval: 100 };

/** Chokidar drops a change that comes within 50 ms of the last one to that file. */
export const outwaitWatcher = () => setTimeout(150);

/** Makes every edit to the `live` fixture while `bundler` watches it. */
export async function expectLiveEdits(project, bundler) {
	const outcomes = project.watch(bundler);
	const errors = () => outcomes.flatMap((outcome) => outcome.errors).join('\n');
	const shows = async (text, message) => {
		await expect.poll(() => outcomes.length, { ...PATIENCE, message }).toBeGreaterThan(0);
		for (const side of ['client', 'server']) {
			await expect.poll(() => project.run(side), { ...PATIENCE, message }).toBe(text);
		}
	};

	await shows(FIRST_TEXT, 'the first build');
	for (const { name, edit, text, fails } of STEPS) {
		await outwaitWatcher();
		outcomes.length = 0;
		project.edit(...edit);
		if (fails) await expect.poll(errors, { ...PATIENCE, message: name }).toMatch(fails);
		else await shows(text, name);
	}
}
