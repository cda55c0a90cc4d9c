import { basename, resolve } from 'node:path';
import type { PreprocessorGroup } from 'svelte/compiler';
import { Expander, NAME } from './bundlers/expander.js';
import { toSvelteError } from './bundlers/messages.js';
import { pluginOutput, type OutputOptions } from './bundlers/output.js';
import { formatDiagnostic, OriginError } from './compiler/diagnostic.js';
import { MACRO_HINT } from './compiler/detect.js';
import { checkOptions, PREPROCESS_RULES, type SvelteOriginPreprocessOptions } from './options.js';

export type { SvelteOriginPreprocessOptions };

/**
 * Expands the `$origin` macros in components, for tools that run no bundler plugin: the editor,
 * svelte-check and svelte-package. List it before other preprocessors.
 */
export function svelteOriginPreprocess(
	options: SvelteOriginPreprocessOptions = {}
): PreprocessorGroup {
	checkOptions(options, PREPROCESS_RULES);
	const expander: Expander = new Expander(options, (): OutputOptions => {
		const own = { ...options, root: expander.root };
		return options.outputTransformed === undefined ? (pluginOutput.current?.() ?? own) : own;
	});

	return {
		name: NAME,
		async markup({ content, filename: path }) {
			if (!MACRO_HINT.test(content)) return;
			// Some callers give a path relative to the working directory, and some none.
			const filename = path ? resolve(path) : resolve(expander.root, 'Component.svelte');
			const dependencies: string[] = [];
			try {
				const expansion = await expander.expand(
					content,
					{ filename, isComponent: true },
					{
						resolve: async () => undefined,
						watch: (file) => dependencies.push(file),
						// Svelte gives a preprocessor no other way to warn.
						warn: (warning) => console.warn(`[${NAME}] ${formatDiagnostic(warning)}`)
					}
				);
				if (!expansion) return;
				return { code: expansion.code, map: expansion.map(basename(filename)), dependencies };
			} catch (error) {
				throw error instanceof OriginError ? toSvelteError(error, filename) : error;
			}
		},
		// Only with this does Svelte give a map for a file that we leave alone. vite-plugin-svelte
		// takes a result with no map for a broken one.
		script() {}
	};
}

export default svelteOriginPreprocess;
