import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { addPackage, PACKAGE_TEXT } from '../bundlers/support/packages.js';
import { buildPrograms, expectConformance, failingPrograms } from '../bundlers/support/programs.js';
import { fixture, Project } from '../bundlers/support/project.js';
import { expectCleanStart, expectServedEdits, serve } from '../bundlers/support/serving.js';
import { expectLiveEdits } from '../bundlers/support/watching.js';
import { loadSamples } from '../support/conformance.js';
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

describe.each(Object.entries(HOSTS))('%s', (_, dependencies) => {
	let installed;
	let project;

	beforeAll(async () => {
		installed = await installPacked({ ...dependencies, jsdom: '26', sass: '1' });
	});
	function startProject() {
		project = new Project(installed.root, fixture('base'), fixture('live'));
		// As in Svelte's templates. Without a target, these versions of Vite rewrite class fields.
		project.write({ 'tsconfig.json': '{ "compilerOptions": { "target": "esnext" } }' });
	}

	async function restartProject() {
		await project.reset();
		startProject();
	}

	/** The ids of the samples whose hand-written twins fail here. */
	async function failingByHand() {
		const samples = (await loadSamples()).filter(({ byHand }) => byHand);
		let twins = samples.map(({ byHand }) => byHand);
		// One twin that these tools refuse stops the whole build, so each is found and left out in turn.
		for (;;) {
			const { errors } = await buildPrograms(project, 'vite', twins);
			await restartProject();
			if (!errors.length) break;
			const refused = twins.filter(({ id }) => errors.some((text) => text.includes(`${id}/`)));
			expect(refused, errors.join('\n')).not.toEqual([]);
			twins = twins.filter((twin) => !refused.includes(twin));
		}
		const failing = await failingPrograms(project, 'vite', twins);
		await restartProject();
		return samples
			.filter(({ byHand }) => !twins.includes(byHand) || failing.includes(byHand.id))
			.map(({ id }) => id);
	}

	beforeEach(startProject);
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

	test('runs the conformance programs', async () => {
		const except = dependencies.svelte === '5.29.0' ? await failingByHand() : [];
		await expectConformance(project, 'vite', except);
	});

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
