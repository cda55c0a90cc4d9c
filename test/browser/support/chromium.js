import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile();

/** The browser that CHROMIUM_PATH names, or else the first one on PATH. */
export function findChromium({ CHROMIUM_PATH, PATH = '' } = process.env) {
	if (CHROMIUM_PATH) {
		if (isFile(CHROMIUM_PATH)) return CHROMIUM_PATH;
		throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, which is not a file.`);
	}
	const ending = process.platform === 'win32' ? '.exe' : '';
	const found = PATH.split(delimiter)
		.flatMap((folder) => NAMES.map((name) => join(folder, name + ending)))
		.find(isFile);
	if (found) return found;
	throw new Error(
		`The browser tests need Chromium, and PATH has none of ${NAMES.join(', ')}. ` +
			'Install it, or set CHROMIUM_PATH to the executable of a Chromium-based browser.'
	);
}

export const launchChromium = () => chromium.launch({ executablePath: findChromium() });
