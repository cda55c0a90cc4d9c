import { dirname } from 'node:path';
import type { UnpluginBuildContext, UnpluginContextMeta } from 'unplugin';
import type { Compiler, LoaderContext } from 'webpack';
import { OriginError } from '../compiler/diagnostic.js';
import { RUNTIME_MODULE } from '../compiler/detect.js';
import { ownFile } from '../files/own-package.js';
import type { Adapter, Core } from './adapter.js';
import { NAME, type Expander, type Host } from './expander.js';
import { failOnInternals } from './internals.js';
import { toWebpackError } from './messages.js';
import { runtimeFile } from './runtime-file.js';
import { withoutQuery } from './select.js';

// Rspack copies the parts of webpack's interface that are used here.
export function webpackAdapter({ expander, select }: Core, meta: UnpluginContextMeta): Adapter {
	const manifest = ownFile('package.json');
	const { webpack, rspack } = meta as Partial<Record<'webpack' | 'rspack', { compiler: Compiler }>>;
	const compiler = (webpack ?? rspack)?.compiler;
	if (!compiler) failOnInternals('unplugin', 'did not pass the compiler on');
	const usersRules = new Set(compiler.options.module.rules);
	const setUp = () => {
		runFirst(compiler.options.module.rules, (rule) => !usersRules.has(rule));
		configure(compiler, expander);
	};

	return {
		async transform(context, code, target) {
			const loader = loaderOf(context);
			const { type, matchResource } =
				loader._module ?? failOnInternals(meta.framework, 'does not tell a loader its module');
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

/** Loaders run from last to first, and unplugin puts ours before the other `pre` rules. */
function runFirst<Rule>(rules: Rule[], isOurs: (rule: Rule) => boolean): void {
	if (!rules.some(isOurs)) failOnInternals('unplugin', 'added no rule for our loader');
	rules.sort((a, b) => Number(isOurs(a)) - Number(isOurs(b)));
}

function configure(compiler: Compiler, expander: Expander): void {
	const { context, resolve } = compiler.options;
	expander.adoptRoot(context);

	const { fallback } = resolve;
	resolve.fallback = Array.isArray(fallback)
		? [...fallback, { name: RUNTIME_MODULE, alias: runtimeFile() }]
		: { [RUNTIME_MODULE]: runtimeFile(), ...fallback };

	compiler.hooks.watchRun.tapPromise(NAME, async ({ removedFiles }) => {
		for (const file of removedFiles ?? []) await expander.forget(file);
	});
}

function loaderOf(context: UnpluginBuildContext): LoaderContext<unknown> {
	const native = context.getNativeBuildContext?.() as { loaderContext?: LoaderContext<unknown> };
	return (
		native?.loaderContext ?? failOnInternals('unplugin', "did not pass the loader's context on")
	);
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
