import { dirname } from 'node:path';
import type { UnpluginBuildContext } from 'unplugin';
import type { Compiler, LoaderContext } from 'webpack';
import { OriginError } from '../compiler/diagnostic.js';
import { RUNTIME_MODULE } from '../compiler/detect.js';
import { ownFile } from '../files/own-package.js';
import type { Adapter, Core } from './adapter.js';
import { NAME, type Expander, type Host } from './expander.js';
import { toWebpackError } from './messages.js';
import { runtimeFile } from './runtime-file.js';
import { withoutQuery } from './select.js';

// Rspack copies the parts of webpack's interface that are used here.
export function webpackAdapter({ expander, select }: Core): Adapter {
	const manifest = ownFile('package.json');
	const setUp = (compiler: object) => configure(compiler as Compiler, expander);

	return {
		async transform(context, code, target) {
			const loader = loaderOf(context);
			const { type, matchResource } = loader._module ?? {};
			// The file as data, or the second request that svelte-loader makes for its styles.
			if (type?.startsWith('asset') || (matchResource && !select(matchResource))) return;
			// So that a persistent cache does not outlive this version.
			loader.addBuildDependency(manifest);
			try {
				const expansion = await expander.expand(code, target, webpackHost(loader));
				if (!expansion) return;
				return {
					code: expansion.code,
					map: loader.sourceMap ? expansion.map(target.filename) : null
				};
			} catch (error) {
				throw error instanceof OriginError ? toWebpackError(error) : error;
			}
		},
		hooks: { webpack: setUp, rspack: setUp }
	};
}

function configure(compiler: Compiler, expander: Expander): void {
	const { context, module, resolve } = compiler.options;
	expander.adoptRoot(context);

	// Loaders run from last to first, and unplugin has just put ours before the other `pre` rules.
	module.rules.push(...module.rules.splice(0, 1));

	const { fallback } = resolve;
	resolve.fallback = Array.isArray(fallback)
		? [...fallback, { name: RUNTIME_MODULE, alias: runtimeFile() }]
		: { [RUNTIME_MODULE]: runtimeFile(), ...fallback };

	compiler.hooks.watchRun.tapPromise(NAME, async ({ removedFiles }) => {
		for (const file of removedFiles ?? []) await expander.forget(file);
	});
}

function loaderOf(context: UnpluginBuildContext): LoaderContext<unknown> {
	return (context.getNativeBuildContext?.() as { loaderContext: LoaderContext<unknown> })
		.loaderContext;
}

function webpackHost(loader: LoaderContext<unknown>): Host {
	const resolve = loader.getResolve({ dependencyType: 'esm' });
	return {
		resolve: (specifier, importer) =>
			resolve(dirname(importer), specifier).then(
				// A `#` in a path comes back escaped: by webpack with a null, by Rspack with a zero-width space.
				(path) => (path ? withoutQuery(path).replace(/[\0\u200B]#/g, '#') : false),
				() => undefined
			),
		watch: (file) => loader.addDependency(file),
		warn: (warning) => loader.emitWarning(toWebpackError(warning))
	};
}
