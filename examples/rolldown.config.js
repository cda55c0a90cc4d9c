import { resolve } from 'node:path';
import { transform } from 'rolldown/utils';
import svelte from 'rollup-plugin-svelte';
import { svelteOrigin } from 'svelte-origin/plugin';
import config from './svelte.config.js';

// Svelte cannot read the types in a .svelte.ts file, and Rolldown strips them too late.
const stripTypes = {
	name: 'strip-types',
	transform: {
		filter: { id: /\.svelte\.(\w+\.)*ts$/ },
		handler: (code, id) => transform(id, code, { sourcemap: true })
	}
};

export default ['client', 'server'].map((generate) => ({
	input: `src/${generate}.js`,
	output: { dir: `dist/${generate}`, sourcemap: true },
	platform: generate === 'client' ? 'browser' : 'node',
	resolve: {
		alias: { $lib: resolve('src/lib') },
		conditionNames: ['svelte', 'import', generate === 'client' ? 'browser' : 'node']
	},
	plugins: [
		svelteOrigin.rolldown(),
		stripTypes,
		svelte({ preprocess: config.preprocess, emitCss: false, compilerOptions: { generate } })
	]
}));
