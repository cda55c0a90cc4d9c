import { tsconfig, TypedProject } from '../../types/support/project.js';
import { fixture, MANIFEST, runSveltePackage } from './library.js';

/** The declarations are written many times over, and the types of the DOM take most of the time. */
export const gaugeSettings = (input = 'src/lib') =>
	tsconfig({ paths: { '$lib/*': [`./${input}/*`] }, declarationMap: true, lib: ['es2015'] });

/** A small library with declaration maps, after svelte-package has written its `dist`. */
export function packageGauge(files) {
	const library = TypedProject.create({
		'package.json': JSON.stringify(MANIFEST),
		'tsconfig.json': gaugeSettings(),
		...files
	}).copy(fixture('gauge'));
	const { status, stdout, stderr } = runSveltePackage(library);
	if (status !== 0) throw new Error(stdout + stderr);
	return library;
}
