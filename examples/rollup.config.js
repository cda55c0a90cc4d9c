import { resolve } from 'node:path';
import alias from '@rollup/plugin-alias';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import svelte from 'rollup-plugin-svelte';
import { svelteOrigin } from 'svelte-origin/plugin';
import config from './svelte.config.js';

export default ['client', 'server'].map((generate) => ({
	input: `src/${generate}.js`,
	output: { dir: `dist/${generate}`, sourcemap: true },
	plugins: [
		svelteOrigin.rollup(),
		// Svelte cannot read the types in a .svelte.ts file, so they go first.
		esbuild({ include: /\.ts$/, exclude: [], target: 'esnext' }),
		svelte({ preprocess: config.preprocess, emitCss: false, compilerOptions: { generate } }),
		alias({ entries: { $lib: resolve('src/lib') } }),
		nodeResolve({
			browser: generate === 'client',
			exportConditions: ['svelte'],
			extensions: ['.js', '.ts']
		})
	]
}));
