import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { addPackage, PACKAGE_TEXT } from '../bundlers/support/packages.js';
import { expectConformance } from '../bundlers/support/programs.js';
import { fixture, Project } from '../bundlers/support/project.js';
import { expectCleanStart, expectServedEdits, serve } from '../bundlers/support/serving.js';
import { expectLiveEdits } from '../bundlers/support/watching.js';
import { installPacked } from '../support/pack.js';

const HOSTS = {
	'the oldest Svelte and Vite': {
		svelte: '5.29.0',
		vite: '6.0.0',
		'@sveltejs/vite-plugin-svelte': '5.0.0',
		vitest: '3.2'
	},
	'Vite 7': { svelte: '5', vite: '7', '@sveltejs/vite-plugin-svelte': '6', vitest: '4.1' }
};

const BEYOND_THE_OLDEST = [
	// Vite 6.0 does not take `.js` for `.ts` in a JavaScript file.
	'resolve/namespace-through-a-barrel',
	// Svelte 5.29 never recomputes a derived on the server.
	'create/cached-on-the-server-too',
	// It also reruns the attachments of a spread whenever anything in that changes.
	'attach/other-attributes-do-not-restart-them',
	'resolve/unknown-shape-beside-other-props',
	'parts/merge-keeps-attachments-running',
	'parts/merge-runs-every-handler-in-order',
	// It gives a custom element its properties only if the compiler has the `customElement` option.
	'as-svelte/custom-element-default-property',
	'as-svelte/custom-element-property-is-the-prop',
	// Before 5.50.3, a derived that nothing reads loses its effects for good.
	'as-svelte/derived-instance-hidden-then-shown',
	'as-svelte/owned-instances-come-back'
];

describe.each(Object.entries(HOSTS))('%s', (_, dependencies) => {
	let installed;
	let project;

	beforeAll(async () => {
		installed = await installPacked({ ...dependencies, jsdom: '26', sass: '1' });
	});
	beforeEach(() => {
		project = new Project(installed.root, fixture('base'), fixture('live'));
		// As in Svelte's templates. Without a target, these versions of Vite rewrite class fields.
		project.write({ 'tsconfig.json': '{ "compilerOptions": { "target": "esnext" } }' });
	});
	afterEach(() => project.reset());
	afterAll(() => installed?.remove());

	test('builds, with aliases, SCSS and true lines', async () => {
		project.copy(fixture('features'), '.');
		const { errors, output } = await project.build('vite');
		expect(errors).toEqual([]);
		expect(output, "Svelte's warnings").toBe('');
		for (const side of ['client', 'server']) {
			const { app, dynamic, stacks } = await project.run(side);
			expect([app, dynamic]).toEqual(['on true', '460']);
			expect(stacks.typedMethod).toContain('switch.svelte.ts:13:');
			expect(stacks.component).toContain('Throwing.svelte:8:');
		}
	});

	test('runs the conformance programs', () =>
		expectConformance(project, 'vite', dependencies.svelte === '5.29.0' ? BEYOND_THE_OLDEST : []));

	test('follows edits in watch mode', () => expectLiveEdits(project, 'vite'));

	test('follows edits in the dev server', () => expectServedEdits(project));

	test('prebundles a dependency that holds macros', async () => {
		addPackage(project);
		await expectCleanStart(await serve(project), PACKAGE_TEXT);
	});

	test('runs under vitest', async () => {
		addPackage(project);
		project.copy(fixture('vitest'), '.');
		expect((await installed.run('vitest', 'run')).stdout).toMatch(/Tests +4 passed/);
	});
});
