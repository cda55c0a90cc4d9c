export { OriginError, type Diagnostic } from './compiler/diagnostic.js';
export { svelteOrigin } from './plugin.js';
export {
	transformScript,
	type ResolvedSchema,
	type SchemaResolver,
	type TransformOptions,
	type TransformResult
} from './transform/transform-script.js';
export type * from './types/index.js';
export { svelteOriginDts, type DtsGeneratorOptions } from './vite-dts.js';
