import { rmSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { postProcess } from 'svelte-origin/post-process';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { packageGauge } from './support/gauge.js';

/** Runs the CLI, and kills it as it is about to put its first declaration map in place. */
const KILLED = `const fs = require('node:fs');
const { renameSync } = fs;
fs.renameSync = (from, to) =>
	to.endsWith('.map') ? process.kill(process.pid, 'SIGKILL') : renameSync(from, to);
require('node:module').syncBuiltinESMExports();
import('./node_modules/svelte-origin/dist/cli.js');`;

describe.each([
	['with its sources', {}, true],
	['with no preprocessor and no sources', { 'svelte.config.js': 'export default {};' }, false]
])('a library %s', (_, files, hasSources) => {
	test('is the same after an interruption at any write and a rerun', async () => {
		const library = packageGauge(files).write({ 'killed.cjs': KILLED });
		onTestFinished(() => library.remove());
		if (!hasSources) rmSync(library.path('src'), { recursive: true });
		const warn = vi.spyOn(console, 'warn');
		vi.spyOn(process, 'cwd').mockReturnValue(library.root);
		onTestFinished(() => vi.restoreAllMocks());

		const dir = library.path('dist');
		const restore = (snapshot) => {
			rmSync(dir, { recursive: true });
			for (const [name, text] of Object.entries(snapshot)) {
				library.write({ [`dist/${name}`]: Buffer.from(text, 'latin1') });
			}
		};
		const before = library.snapshot('dist');
		// They are listed in the order in which they are written.
		const order = (await postProcess({ dir })).files.map((file) =>
			relative(dir, file).replaceAll(sep, '/')
		);
		const finished = library.snapshot('dist');
		expect(order).toContain('parts/Gauge.svelte.d.ts.map');

		const state = { ...before };
		for (const name of order) {
			restore({ ...state, [`${name}.1.svelte-origin-tmp`]: 'half writ' });
			expect((await postProcess({ dir })).errors).toEqual([]);
			expect(library.snapshot('dist'), `stopped at ${name}`).toEqual(finished);
			state[name] = finished[name];
		}

		restore(before);
		expect(library.node(library.path('killed.cjs')).status).not.toBe(0);
		expect(Object.keys(library.snapshot('dist')).join()).toContain('.svelte-origin-tmp');
		await postProcess({ dir });
		expect(library.snapshot('dist')).toEqual(finished);
		expect(warn).not.toHaveBeenCalled();
	}, 300_000);
});
