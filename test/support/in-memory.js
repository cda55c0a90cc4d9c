// Compiles and runs modules without a bundler, for tests that need thousands of programs.
import { join } from 'node:path';
import { compileModule } from 'svelte/compiler';
import { transformScript } from 'svelte-origin';
import ts from 'typescript';
import { scratch } from './scratch.js';
import { viteBuild } from './vite-build.js';

/** Bundles Svelte and the runtime once. `run(source)` gives the exports of a `.svelte.ts` module. */
export async function createRunner(side) {
	const project = scratch({
		'index.js': `
			export * as internal from 'svelte/internal/${side}';
			export * as svelte from 'svelte';
			export * as runtime from 'svelte-origin/runtime';`
	});
	let bundle;
	try {
		bundle = await (await viteBuild(project.root, join(project.root, 'index.js'), { side })).load();
	} finally {
		project.remove();
	}
	const modules = { svelte: bundle.svelte, 'svelte-origin/runtime': bundle.runtime };
	const require = (name) => modules[name] ?? bundle.internal;
	const transpile = (code, module) =>
		ts.transpileModule(code, { compilerOptions: { target: 'esnext', module } }).outputText;

	return (source) => {
		const { code } = transformScript(source, { filename: 'test.svelte.ts' });
		const { js, warnings } = compileModule(transpile(code, 'esnext'), { generate: side });
		if (warnings.length) throw new Error(warnings[0].message);
		const exports = {};
		new Function('require', 'exports', transpile(js.code, 'commonjs'))(require, exports);
		return exports;
	};
}
