import { isComponent } from '../compiler/detect.js';
import { parseFile, RUNTIME_MODULE } from '../compiler/index.js';
import { RUNTIME_FILE } from './names.js';

/** The specifiers of a file's import statements. */
export function importedModules(filename: string, source: string): string[] {
	return parseFile({ filename, source }, isComponent(filename))
		.scripts.flatMap(({ program }) => program.body)
		.flatMap((node) => (node.type === 'ImportDeclaration' ? String(node.source.value) : []));
}

/** Whether code is compiled, with the runtime as a dependency or as a copy. */
export function importsRuntime(filename: string, source: string): boolean {
	const isRuntime = (name: string) => name === RUNTIME_MODULE || name.endsWith(RUNTIME_FILE);
	const mayImport = /svelte-origin[/-]runtime/.test(source);
	return mayImport && importedModules(filename, source).some(isRuntime);
}
