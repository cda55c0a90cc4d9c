import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { addPackage } from '../bundlers/support/packages.js';
import { fixture, Project } from '../bundlers/support/project.js';
import {
	expectFreshInProjects,
	expectFreshWithCache,
	expectTrueCoverage
} from '../bundlers/support/vitest.js';
import { PLAIN_TSCONFIG, PLAIN_TYPES } from '../setup/support.js';
import { installPacked } from '../support/pack.js';

describe('Vitest 5', () => {
	let installed;
	let project;

	beforeAll(async () => {
		installed = await installPacked({
			node: '24',
			svelte: '5',
			vite: '8',
			vitest: '5',
			'@vitest/coverage-v8': '5',
			'@sveltejs/vite-plugin-svelte': '7',
			jsdom: '29'
		});
	});
	beforeEach(() => {
		project = new Project(installed.root, fixture('base'), fixture('counter'));
	});
	afterEach(() => project.reset());
	afterAll(() => installed?.remove());

	test('has no stale component in its default cache', () => expectFreshWithCache(project, {}));

	test('has none in a project in watch mode', () => expectFreshInProjects(project));

	test('counts no generated code in coverage', () => expectTrueCoverage(project));

	test('runs in Node and in jsdom, with a dependency that holds macros', async () => {
		addPackage(project);
		project.copy(fixture('vitest'), '.');
		project.write({ 'tsconfig.json': PLAIN_TSCONFIG });
		expect((await installed.run('vitest', 'run')).stdout).toMatch(/Tests +4 passed/);
		expect(project.read(PLAIN_TYPES), 'no time goes into types').not.toContain('.svelte"');
	});
});
