import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteOrigin } from 'svelte-origin/plugin';
import { svelteOriginPreprocess } from 'svelte-origin/preprocess';
import { build, createLogger } from 'vite';
import { aliasesOf, indexModule } from './conformance.js';

let builds = 0;

export function describeProblem(problem) {
	if (typeof problem === 'string') return problem;
	if (problem.errors) return problem.errors.map(describeProblem).join('\n');
	const { loc, id, filename, message } = problem;
	return `${message} ${loc ? `${loc.file ?? id}:${loc.line}:${loc.column}` : (filename ?? '')}`;
}

/** Builds `entry`, Svelte included. `load` imports the result. */
export async function viteBuild(root, entry, options = {}) {
	const { side = 'client', development = false, async = false, preprocess, alias } = options;
	const mode = development ? 'development' : 'production';
	const outDir = join(root, `out-${builds++}`);
	const warnings = [];
	const warn = (warning) => warnings.push(describeProblem(warning));
	const before = process.env.NODE_ENV;
	process.env.NODE_ENV = mode;
	const consoleWarn = console.warn;
	// A preprocessor has no other way to warn.
	if (preprocess) console.warn = warn;
	try {
		await build({
			root,
			mode,
			configFile: false,
			logLevel: 'warn',
			customLogger: { ...createLogger('silent'), warn, warnOnce: warn },
			define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
			resolve: { alias },
			ssr: { noExternal: true },
			plugins: [
				...(options.plugins ?? []),
				// The plugin comes first, and would leave no component to the preprocessor.
				svelteOrigin(preprocess ? { exclude: /\.svelte$/ } : {}),
				svelte({
					configFile: false,
					onwarn: warn,
					preprocess: preprocess ? svelteOriginPreprocess({ root, aliases: alias }) : undefined,
					compilerOptions: { dev: development, experimental: { async } }
				})
			],
			build: {
				outDir,
				minify: false,
				target: 'es2022',
				...(side === 'server'
					? { ssr: entry }
					: { lib: { entry, formats: ['es'], cssFileName: 'out' } }),
				rolldownOptions: {
					checks: { pluginTimings: false },
					output: { entryFileNames: 'index.mjs', chunkFileNames: '[hash].mjs' }
				}
			}
		});
	} finally {
		process.env.NODE_ENV = before;
		console.warn = consoleWarn;
	}
	const file = join(outDir, 'index.mjs');
	return { file, warnings, load: () => import(pathToFileURL(file).href) };
}

/** Builds some of the conformance programs that were written to `project`, as one bundle. */
export function buildSamples(project, samples, options) {
	project.write({ 'index.js': indexModule(samples, options.side) });
	return viteBuild(project.root, 'index.js', {
		...options,
		alias: aliasesOf(project.root, samples)
	});
}
