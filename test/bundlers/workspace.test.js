import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { addPackage, PACKAGE_TEXT } from './support/packages.js';
import { BUNDLERS, createProject, fixture } from './support/project.js';

test.each(BUNDLERS)(
	'%s builds a linked workspace that cannot see svelte-origin',
	async (bundler) => {
		// Vite takes no `#` in a path.
		const prefix = bundler === 'vite' ? 'origin [ui]-' : 'origin c# [ui]-';
		const workspace = realpathSync(mkdtempSync(join(tmpdir(), prefix)));
		const project = createProject(fixture('base'));
		onTestFinished(async () => {
			await project.remove();
			rmSync(workspace, { recursive: true });
		});
		addPackage(project, { linkedFrom: workspace });

		expect(await project.build(bundler)).toMatchObject({ errors: [], warnings: [] });
		expect([await project.run('client'), await project.run('server')]).toEqual([
			PACKAGE_TEXT,
			PACKAGE_TEXT
		]);
	}
);
