// However it was installed, each way to package gives the same library. maintainer.test.js uses it.
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { emptyLibrary, runPackageCommand } from '../library/support/library.js';
import { TypedProject } from '../types/support/project.js';
import {
	addLibrary,
	createWorkspace,
	install,
	libraryTools,
	PLAIN_SETTINGS,
	runScript,
	sample
} from './workspace.js';

const scripts = {
	package: 'svelte-origin-package -o one && svelte-package -o two && svelte-origin two'
};
const files = ['one', 'two'];

let expected;

beforeAll(() => {
	const library = emptyLibrary().copy(sample('sizes')).write({ 'tsconfig.json': PLAIN_SETTINGS });
	expect(runPackageCommand(library)).toMatchObject({ status: 0, stderr: '' });
	expected = library.snapshot('dist');
	library.remove();
	expect(expected['sized.svelte.d.ts']).toContain('./__svelte-origin-types.js');
});

async function expectLibrary(project, folder, manager) {
	const { stderr } = await runScript(project.path(folder), manager, 'package');
	expect(stderr).not.toMatch(/svelte-origin(-package)?: /);
	for (const output of files) expect(project.snapshot(`${folder}/${output}`)).toEqual(expected);
}

const MANAGERS = ['npm', 'pnpm', 'yarn'];

test.each(MANAGERS)('%s, alone', async (manager) => {
	const project = new TypedProject();
	onTestFinished(() => project.remove());
	addLibrary(project, '.', 'sizes', { scripts, files, devDependencies: libraryTools('.') });
	await install(project, manager);
	await expectLibrary(project, '.', manager);
});

test.each([
	...MANAGERS.map((manager) => [manager, 'library']),
	// npm and Yarn put the tools at the root in any case.
	['pnpm', 'root']
])('%s, in a workspace whose %s has the tools', async (manager, owner) => {
	const project = createWorkspace(owner === 'root' && { devDependencies: libraryTools('.') });
	onTestFinished(() => project.remove());
	const devDependencies = owner === 'library' ? libraryTools('../..') : {};
	addLibrary(project, 'packages/sizes', 'sizes', { scripts, files, devDependencies });
	await install(project, manager);
	await expectLibrary(project, 'packages/sizes', manager);
});
