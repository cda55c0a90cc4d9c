import { onTestFinished, test } from 'vitest';
import { expectConformance } from './support/programs.js';
import { BUNDLERS, createProject, fixture } from './support/project.js';

// esbuild-svelte compiles runes only in x.svelte.js and x.svelte.ts, with or without macros.
const BEYOND = { esbuild: ['source/test-file-names'] };

test.each(BUNDLERS)('the conformance programs behave the same with %s', (bundler) => {
	const project = createProject(fixture('base'));
	onTestFinished(() => project.remove());
	return expectConformance(project, bundler, BEYOND[bundler]);
});
