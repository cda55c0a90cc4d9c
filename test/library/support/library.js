import { join } from 'node:path';
import { run } from '../../support/pack.js';
import { copy } from '../../support/scratch.js';
import { PREPROCESSED, tsconfig, TypedProject } from '../../types/support/project.js';

export const fixture = (name) => join(import.meta.dirname, '../fixtures', name);

export const MANIFEST = {
	name: 'origin-library',
	version: '1.0.0',
	type: 'module',
	files: ['dist'],
	exports: { '.': { types: './dist/index.d.ts', svelte: './dist/index.js' } },
	peerDependencies: { svelte: '^5.29.0' }
};

export const librarySettings = (options) =>
	tsconfig({ paths: { '$lib/*': ['./src/lib/*'] }, ...options });

/** A project with no sources, and with neither the preprocessor nor the globals. */
export const emptyLibrary = (settings) =>
	TypedProject.create({
		'package.json': JSON.stringify(MANIFEST),
		'svelte.config.js': 'export default {};',
		'tsconfig.json': librarySettings({ types: ['svelte'], ...settings })
	}).link('@sveltejs/package');

/** The sample library after svelte-package, before post-processing. */
export function packageLibrary(files, ...flags) {
	const library = emptyLibrary().write({
		'svelte.config.js': PREPROCESSED,
		'tsconfig.json': librarySettings()
	});
	return packaged(library.copy(fixture('library')).write(files ?? {}), ...flags);
}

/** As svelte-package sees the one-line set-up. */
export const packageClasses = (settings) =>
	packaged(emptyLibrary(settings).copy(fixture('classes')));

function packaged(library, ...flags) {
	const { status, stdout, stderr } = runSveltePackage(library, ...flags);
	if (status !== 0) throw new Error(stdout + stderr);
	return library;
}

export const runSveltePackage = (library, ...flags) =>
	library.node('node_modules/@sveltejs/package/svelte-package.js', ...flags);

export const PACKAGE_CLI = 'node_modules/svelte-origin/dist/package-cli.js';

export const runPackageCommand = (library, ...flags) =>
	library.node(library.path(PACKAGE_CLI), ...flags);

/** Puts what `npm pack` would publish into a consumer's node_modules. */
export async function installLibrary(library, consumer) {
	const { stdout } = await run(
		library.root,
		'npm',
		'pack',
		'--dry-run',
		'--json',
		'--ignore-scripts'
	);
	for (const { path } of JSON.parse(stdout)[0].files) {
		copy(library.path(path), consumer.path(`node_modules/${MANIFEST.name}/${path}`));
	}
}
