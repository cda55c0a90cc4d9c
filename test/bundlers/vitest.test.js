import { afterEach, beforeEach, expect, test } from 'vitest';
import { configureVitest } from '../../src/bundlers/vite/vitest.js';
import { createProject, fixture } from './support/project.js';
import {
	expectFreshInProjects,
	expectFreshWithCache,
	expectTrueCoverage
} from './support/vitest.js';

let project;

beforeEach(() => {
	project = createProject(fixture('base'), fixture('counter'));
});
afterEach(() => project.remove());

test("an origin's edit reaches components that an earlier run cached", () =>
	expectFreshWithCache(project, { experimental: { fsModuleCache: true } }));

test('it reaches those of a project in watch mode', () => expectFreshInProjects(project));

test('generated code does not count in coverage', () => expectTrueCoverage(project));

test('a cache that cannot be told is refused', () => {
	const context = { project: { config: { fsModuleCache: true } } };
	expect(() => configureVitest(context)).toThrow('Turn its fsModuleCache option off');
});
