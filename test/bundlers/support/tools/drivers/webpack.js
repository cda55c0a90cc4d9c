import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { loadConfig } from './shared.js';

const FLAVOURS = {
	webpack: {
		name: 'webpack',
		file: 'webpack.config.cjs',
		cache: { type: 'filesystem', cacheDirectory: resolve('.cache') }
	},
	rspack: {
		name: '@rspack/core',
		file: 'rspack.config.js',
		cache: { type: 'persistent', storage: { type: 'filesystem', directory: resolve('.cache') } }
	}
};

export default async function drive({ bundler, watch, cache, external, report }) {
	const flavour = FLAVOURS[bundler];
	const { default: create } = await import(flavour.name);
	const configs = (await loadConfig(flavour.file)).map((config) => ({
		...config,
		cache: cache ? flavour.cache : watch,
		optimization: { minimize: false },
		performance: false,
		output: { ...config.output, filename: '[name].cjs' },
		externals: external,
		externalsType: 'commonjs',
		// Svelte's server has an import whose specifier is computed.
		ignoreWarnings: [/Critical dependency|Dynamic module path/],
		module: {
			parser: { javascript: { dynamicImportMode: 'eager' } },
			rules: [
				{ oneOf: [{ resourceQuery: /raw/, type: 'asset/source' }, { rules: config.module.rules }] }
			]
		}
	}));
	const describe = (stats) => {
		const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
		return {
			errors: errors.map(({ message }) => message),
			warnings: warnings.map(({ message }) => message)
		};
	};

	const compiler = create(configs);
	if (watch) {
		return compiler.watch({}, (error, stats) =>
			report(error ? { errors: [String(error)], warnings: [] } : describe(stats))
		);
	}
	const stats = await promisify(compiler.run).call(compiler);
	await promisify(compiler.close).call(compiler);
	report(describe(stats));
}
