import type { PreprocessorGroup } from 'svelte/compiler';
import { createPreprocessor } from './bundlers/preprocessor.js';
import { checkOptions, PREPROCESS_RULES, type SvelteOriginPreprocessOptions } from './options.js';
import { keepsResults } from './setup/internals/lasting-tools.js';

export type { SvelteOriginPreprocessOptions };

/**
 * Expands the `$origin` macros in components, for tools that run no bundler plugin: the editor,
 * svelte-check and svelte-package. List it before other preprocessors.
 */
export function svelteOriginPreprocess(
	options: SvelteOriginPreprocessOptions = {}
): PreprocessorGroup {
	checkOptions(options, PREPROCESS_RULES);
	return createPreprocessor(options, keepsResults);
}

export default svelteOriginPreprocess;
