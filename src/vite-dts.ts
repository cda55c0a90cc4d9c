export {
	svelteOriginDts,
	svelteOriginDts as default,
	type DtsGeneratorOptions
} from './declarations/vite-plugin.js';
