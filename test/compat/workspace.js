// Projects that npm, pnpm or Yarn installs, with the packed package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { MANIFEST } from '../library/support/library.js';
import { packed, run } from '../support/pack.js';
import { checkout } from '../support/scratch.js';
import { tsconfig, TypedProject } from '../types/support/project.js';

export const sample = (name) => join(import.meta.dirname, 'fixtures/workspace', name);

/** These packages at the checkout's versions. */
export function versions(...names) {
	const manifest = (name) => join(checkout, 'node_modules', name, 'package.json');
	return Object.fromEntries(
		names.map((name) => [name, JSON.parse(readFileSync(manifest(name), 'utf8')).version])
	);
}

/** What a library installs. `root` leads to the folder that has the tarball. */
export const libraryTools = (root) => ({
	'svelte-origin': `file:${root}/svelte-origin.tgz`,
	...versions('svelte', 'typescript', '@sveltejs/package')
});

/** A tsconfig that says nothing of the macros. */
export const PLAIN_SETTINGS = tsconfig({ types: undefined });

export function addLibrary(project, folder, name, manifest) {
	return project.copy(sample(name), folder).write({
		[`${folder}/package.json`]: JSON.stringify({ ...MANIFEST, name, ...manifest }),
		[`${folder}/tsconfig.json`]: PLAIN_SETTINGS
	});
}

const MANAGERS = {
	npm: { program: ['npm'], flags: ['--no-audit', '--no-fund', '--prefer-offline'] },
	pnpm: {
		program: ['npx', '--yes', '--prefer-offline', 'pnpm@10'],
		flags: ['--no-frozen-lockfile', '--prefer-offline']
	},
	yarn: {
		program: ['npx', '--yes', '--prefer-offline', '--package=@yarnpkg/cli-dist@4', 'yarn'],
		flags: ['--no-immutable']
	}
};

/** Installs the dependencies of a project, or of each package in its workspace. */
export async function install(project, manager) {
	project.write({ 'svelte-origin.tgz': await packed() });
	if (manager === 'yarn') {
		// Yarn does not read npm's settings.
		const registry = (await run(checkout, 'npm', 'config', 'get', 'registry')).stdout.trim();
		const settings = {
			nodeLinker: 'node-modules',
			enableTelemetry: false,
			npmMinimalAgeGate: 0,
			npmRegistryServer: registry,
			unsafeHttpWhitelist: [new URL(registry).hostname]
		};
		project.write({ '.yarnrc.yml': JSON.stringify(settings), 'yarn.lock': '' });
	}
	const { program, flags } = MANAGERS[manager];
	await run(project.root, ...program, 'install', ...flags);
}

/** Runs a script of the package in `folder`, as its maintainer would. */
export const runScript = (folder, manager, script) =>
	run(folder, ...MANAGERS[manager].program, 'run', script);

/** A workspace whose packages are the folders in `packages`. */
export const createWorkspace = (manifest) =>
	new TypedProject().write({
		'package.json': JSON.stringify({ private: true, workspaces: ['packages/*'], ...manifest }),
		'pnpm-workspace.yaml': 'packages: [packages/*]'
	});
