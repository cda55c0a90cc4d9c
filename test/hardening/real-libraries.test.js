import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { transformScript } from '../../src/index.ts';
import { checkout } from '../support/scratch.js';

test.each(['bits-ui', 'melt'])('%s comes back untouched, also when it has to be parsed', (name) => {
	const folder = join(checkout, 'node_modules', name, 'dist');
	const files = fs.readdirSync(folder, { recursive: true }).filter((f) => /\.(svelte|js)$/.test(f));
	expect(files.length).toBeGreaterThan(50);

	for (const filename of files) {
		const original = fs.readFileSync(join(folder, filename), 'utf8');
		// In a component, this makes the compiler parse the markup as well as the scripts.
		const mention = filename.endsWith('.js') ? '\n// $origin({})' : '{/* $origin({}) */ 1}';
		for (const source of [original, original + mention]) {
			const result = transformScript(source, { filename });
			expect(result, filename).toMatchObject({ code: source, changed: false });
		}
	}
});
