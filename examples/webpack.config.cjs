const { resolve } = require('node:path');
const { svelteOrigin } = require('svelte-origin/plugin');
const { preprocess } = require('./svelte.config.js').default;

module.exports = ['client', 'server'].map((generate) => ({
	name: generate,
	mode: 'production',
	entry: { [generate]: `./src/${generate}.js` },
	output: {
		path: resolve('dist', generate),
		filename: generate === 'client' ? '[name].js' : '[name].cjs'
	},
	target: generate === 'client' ? 'web' : 'node',
	devtool: 'source-map',
	resolve: {
		alias: { $lib: resolve('src/lib') },
		extensions: ['.js', '.ts'],
		extensionAlias: { '.js': ['.js', '.ts'] },
		conditionNames: ['svelte', '...']
	},
	module: {
		rules: [
			{ test: /\.js$/, resolve: { fullySpecified: false } },
			{
				test: /\.svelte(\.(\w+\.)*[jt]s)?$/,
				loader: 'svelte-loader',
				options: { preprocess, compilerOptions: { generate } }
			},
			// Later rules run first: Svelte cannot read the types in a .svelte.ts file.
			{ test: /\.ts$/, loader: 'esbuild-loader', options: { target: 'esnext' } }
		]
	},
	plugins: [svelteOrigin.webpack()]
}));
