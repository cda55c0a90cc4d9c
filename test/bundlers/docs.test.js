import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PLUGIN_RULES } from '../../src/options.js';
import { checkout } from '../support/scratch.js';

const read = (...path) => readFileSync(join(checkout, ...path), 'utf8');

test.each(readdirSync(join(checkout, 'examples')))('the docs show examples/%s as it is', (name) => {
	expect(read('docs/bundlers.md')).toContain(read('examples', name));
});

test('the docs list every option', () => {
	const listed = [...read('docs/options.md').matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name);
	expect(listed.sort()).toEqual(Object.keys(PLUGIN_RULES).sort());
});
