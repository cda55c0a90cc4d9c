import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { statFile } from './read.js';

/** The file that a relative import names, unless a resolver's settings could have a say in it. */
export function plainRelativeFile(specifier: string, importer: string): string | undefined {
	if (!/^\.\.?\//.test(specifier)) return;
	const exact = resolve(dirname(importer), specifier);
	const others = exact.endsWith('.js')
		? [exact.replace(/js$/, 'ts')]
		: [`${exact}.ts`, `${exact}.js`];
	const [file, rival] = statFile(exact) ? [exact] : others.filter(statFile);
	return file && !rival && realpathSync.native(file) === file ? file : undefined;
}
