import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { BUNDLERS, createProject, fixture } from './support/project.js';

// svelte-loader drops the map of the loader that strips types, with or without macros.
const LOSES_TYPED_LINES = ['webpack', 'rspack'];

const topFrame = (stack) => stack.split('\n')[1];

describe.each(BUNDLERS)('%s', (bundler) => {
	let project;
	let outcome;

	beforeAll(async () => {
		project = createProject(fixture('base'), fixture('features'));
		outcome = await project.build(bundler, { bundleSvelte: true });
		expect(outcome.errors).toEqual([]);
	});
	afterAll(() => project.remove());

	describe.each(['client', 'server'])('%s', (side) => {
		test("binds to a prop of an origin behind the bundler's alias", async () => {
			expect((await project.run(side)).app).toBe('on true');
		});

		test('leaves ?raw imports and files without macros alone', async () => {
			expect(await project.run(side)).toMatchObject({
				rawModule: project.read('src/lib/fuse.svelte.js'),
				rawComponent: project.read('src/parts/Throwing.svelte'),
				plain: '$origin({})'
			});
		});

		test('maps a throw to its file and line', async () => {
			const { stacks } = await project.run(side);
			expect(topFrame(stacks.method)).toContain('fuse.svelte.js:11:');
			expect(topFrame(stacks.component)).toContain('Throwing.svelte:8:');
			const line = LOSES_TYPED_LINES.includes(bundler) ? '' : '13:';
			expect(topFrame(stacks.typedMethod)).toContain(`switch.svelte.ts:${line}`);
		});

		test('passes props to an origin that is known only at run time', async () => {
			expect((await project.run(side)).dynamic).toBe('460');
		});
	});

	test('runs the SCSS preprocessor on a component with macros', () => {
		const files = readdirSync(project.path('dist/client'), { recursive: true });
		const built = files.filter((file) => /\.(c?js|css)$/.test(file));
		expect(built.map((file) => project.read(`dist/client/${file}`)).join()).toMatch(
			/margin: ?777px/
		);
	});

	test('shows the file, line and frame of a warning, and gives no other', () => {
		expect(outcome.warnings).toHaveLength(2);
		for (const warning of outcome.warnings) {
			expect(warning).toMatch(/Dynamic\.svelte:4:\d+/);
			expect(warning).toContain("$origin.component(registry.get('fuse'))");
		}
	});

	test('shows the file, line and frame of an error', async () => {
		project.edit('src/lib/fuse.svelte.js', '\tfail() {', '\t...others,\n\tfail() {');
		const { errors } = await project.build(bundler);
		expect(errors[0]).toMatch(/fuse\.svelte\.js:10:\d/);
		expect(errors[0]).toMatch(/10 [|│] +\.\.\.others/);
		expect(errors[0]).toMatch(/inherit|parent/i);
	});
});
