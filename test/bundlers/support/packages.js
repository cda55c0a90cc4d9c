import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname } from 'node:path';
import { copy } from '../../support/scratch.js';
import { fixture } from './project.js';

export const PACKAGE_TEXT = 'own bound packaged bound';

/** Gives a project an app that uses `origin-ui`, a package that was published with its macros. */
export function addPackage(project, { linkedFrom } = {}) {
	const installed = project.path('node_modules/origin-ui');
	copy(fixture('origin-ui'), linkedFrom ?? installed);
	if (linkedFrom) {
		mkdirSync(dirname(installed), { recursive: true });
		symlinkSync(linkedFrom, installed, 'junction');
	}
	project.copy(fixture('consumer'), '.');
	const manifest = JSON.parse(project.read('package.json'));
	project.write({
		'package.json': JSON.stringify({ ...manifest, dependencies: { 'origin-ui': '*' } })
	});
}
