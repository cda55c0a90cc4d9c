import { afterEach, beforeEach, expect, test } from 'vitest';
import { FIRST_TEXT, STEPS } from './support/edits.js';
import { BUNDLERS, createProject, fixture } from './support/project.js';
import { expectLiveEdits } from './support/watching.js';

let project;

beforeEach(() => {
	project = createProject(fixture('base'), fixture('live'));
});
afterEach(() => project.remove());

test.each(BUNDLERS)('%s in watch mode brings edits to unchanged components', (bundler) =>
	expectLiveEdits(project, bundler)
);

test.each(['webpack', 'rspack', 'rollup'])(
	'%s with a cache from an earlier process does so too',
	async (bundler) => {
		const build = async () => {
			expect((await project.build(bundler, { cache: true })).errors).toEqual([]);
			return [await project.run('client'), await project.run('server')];
		};
		expect(await build()).toEqual([FIRST_TEXT, FIRST_TEXT]);

		const [, , { text }] = STEPS;
		for (const { edit } of STEPS.slice(0, 3)) project.edit(...edit);
		expect(await build()).toEqual([text, text]);
	}
);
