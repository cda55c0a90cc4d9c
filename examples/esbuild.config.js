import sveltePlugin from 'esbuild-svelte';
import { svelteOrigin } from 'svelte-origin/plugin';
import config from './svelte.config.js';

// Pass each of these to esbuild's build() or context().
export default ['client', 'server'].map((generate) => ({
	entryPoints: [`src/${generate}.js`],
	outdir: `dist/${generate}`,
	bundle: true,
	format: 'esm',
	sourcemap: true,
	platform: generate === 'client' ? 'browser' : 'node',
	conditions: ['svelte'],
	alias: { $lib: './src/lib' },
	plugins: [
		svelteOrigin.esbuild(),
		sveltePlugin({
			preprocess: config.preprocess,
			compilerOptions: { generate, css: 'injected' },
			moduleCompilerOptions: { generate }
		})
	]
}));
