import { afterEach, beforeEach, test } from 'vitest';
import { createProject } from '../bundlers/support/project.js';
import { APP, expectBuild, expectDev } from './app.js';

let project;

beforeEach(() => {
	project = createProject(APP);
	project.write({ 'vite.config.js': project.read('sveltekit.config.js') });
});
afterEach(() => project.remove());

test('SvelteKit 2 builds, prerenders and serves', () => expectBuild(project));

test('SvelteKit 2 in development follows an edit behind kit.alias', () => expectDev(project));
