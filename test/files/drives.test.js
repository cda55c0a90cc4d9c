import { expect, test, vi } from 'vitest';
import { relativeSpecifier } from '../../src/files/paths.js';

vi.mock('node:path', async (original) => (await original()).win32);

test.each([
	[String.raw`C:\app\.svelte-origin\Box.ts`, './Box.ts'],
	[String.raw`c:\ui\Box.svelte`, '../../ui/Box.svelte'],
	[String.raw`D:\ui\Box.svelte`, 'D:/ui/Box.svelte'],
	[String.raw`\\host\share\Box.svelte`, '//host/share/Box.svelte']
])('on Windows, a file on drive C imports %s as %s', (file, specifier) => {
	expect(relativeSpecifier(String.raw`C:\app\.svelte-origin\types.d.ts`, file)).toBe(specifier);
});
