import { expect, test } from 'vitest';
import { findChromium } from './support/chromium.js';

test('CHROMIUM_PATH wins over PATH', () => {
	expect(findChromium({ ...process.env, CHROMIUM_PATH: process.execPath })).toBe(process.execPath);
});

test('without a browser, the error says what to do', () => {
	const folder = import.meta.dirname;
	expect(() => findChromium({ PATH: folder })).toThrow('Install it, or set CHROMIUM_PATH');
	expect(() => findChromium({ CHROMIUM_PATH: folder })).toThrow(`${folder}, which is not a file`);
});
