// Freezes the sample library of classes as the fixture of a compiled format. After `npm run build`:
//   node test/library/support/freeze-format.js format-1-classes
// Once a format is released, its fixture stands for published libraries and must not change.
import { cpSync, existsSync } from 'node:fs';
import { fixture, packageClasses } from './library.js';

const [name] = process.argv.slice(2);
if (!/^format-\d+[\w-]*$/.test(name)) throw new Error('Name the fixture, for example format-1.');
if (existsSync(fixture(name))) throw new Error(`${name} exists, and is never rebuilt.`);

const library = packageClasses();
try {
	const { status, stderr } = library.cli();
	if (status !== 0) throw new Error(stderr);
	cpSync(library.path('dist'), fixture(name), { recursive: true });
} finally {
	library.remove();
}
