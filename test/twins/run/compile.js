// Compiles a program's files to functions.
import fs from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import MagicString from 'magic-string';
import { compilerOf } from '../../range/compiler.js';
import { writeFiles } from '../../support/scratch.js';

/** Turns an ES module into a function that takes `load` and returns the exports. */
function toFunction(code) {
	const text = new MagicString(code);
	for (const node of parse(code, { ecmaVersion: 'latest', sourceType: 'module' }).body) {
		if (node.type === 'ImportDeclaration') {
			const module = `load(${node.source.raw})`;
			const names = node.specifiers.map(({ type, local, imported }) => {
				const member = type === 'ImportNamespaceSpecifier' ? '' : `.${imported?.name ?? 'default'}`;
				return `const ${local.name} = ${module}${member};`;
			});
			text.remove(node.start, node.end).appendLeft(0, names.join('') || `${module};`);
		} else if (node.type.startsWith('Export')) {
			const { declaration } = node;
			const { name } = (declaration.declarations?.[0] ?? declaration).id ?? declaration;
			const exported = node.type === 'ExportDefaultDeclaration' ? 'default' : name;
			text.remove(node.start, declaration.start).append(`\nexports.${exported} = ${name};`);
		}
	}
	return new Function('load', `'use strict'; const exports = {}; ${text}\nreturn exports;`);
}

/** The compilers of one release of Svelte, in a scratch project that has it. */
export async function loadCompilers(project, release) {
	const { transformScript } = await project.importOurs('index');
	const { svelteOriginPreprocess } = await project.importOurs('preprocess');
	const { compile, compileModule } = compilerOf(release);
	return {
		/** Expands the macros. The preprocessor reads an imported origin from the disk. */
		async expand(files) {
			const { 'thing.svelte.js': module, 'Child.svelte': content } = files;
			const folder = fs.mkdtempSync(join(project.root, 'child-'));
			writeFiles(folder, files);
			const filename = join(folder, 'Child.svelte');
			return {
				'thing.svelte.js': transformScript(module, { filename: 'thing.svelte.js' }).code,
				'Child.svelte': (await svelteOriginPreprocess().markup({ content, filename })).code
			};
		},
		/** Gives `{ evaluate, warnings, legacy }`. */
		compile(filename, source, { side, development, async }) {
			const options = { filename, generate: side, dev: development };
			if (async) options.experimental = { async };
			const { js, warnings } = (filename.endsWith('.js') ? compileModule : compile)(
				source,
				options
			);
			return {
				evaluate: toFunction(js.code),
				warnings: warnings.map(({ code }) => code),
				legacy: js.code.includes('svelte/internal/flags/legacy')
			};
		}
	};
}
