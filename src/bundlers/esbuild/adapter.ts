import { readFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { OnLoadArgs, OnLoadResult, PartialMessage, Plugin, PluginBuild } from 'esbuild';
import { OriginError, type Diagnostic } from '../../compiler/diagnostic.js';
import { EXPANSION_HINT } from '../../transform/hint.js';
import type { Adapter, Core } from '../adapter.js';
import { NAME, type Host, type Target } from '../expander.js';
import { toEsbuildMessage } from '../messages.js';
import { runtimeFile, RUNTIME_PATTERN } from '../runtime-file.js';
import { LateEdits } from './late-edits.js';
import { ESBUILD_SVELTE, SvelteLoader } from './svelte-loader.js';

const REMEDY = 'Write plugins: [svelteOrigin.esbuild(), sveltePlugin(options)].';

/**
 * esbuild lets one plugin load a file and has no transform step. So we load the files that have
 * macros, and hand their expanded text to the Svelte plugin ourselves.
 */
export function esbuildAdapter(core: Core): Adapter {
	async function setup(build: PluginBuild): Promise<void> {
		const { plugins = [], absWorkingDir } = build.initialOptions;
		const names = plugins.map(({ name }) => name);
		const position = names.indexOf(ESBUILD_SVELTE);
		if (position !== -1 && position < names.indexOf(NAME)) {
			throw new Error(`svelteOrigin.esbuild() must come before esbuild-svelte. ${REMEDY}`);
		}
		core.expander.adoptRoot(absWorkingDir);
		await setUpEsbuild(
			build,
			core,
			plugins.filter(({ name }) => name === ESBUILD_SVELTE)
		);
	}
	return { hooks: { esbuild: { setup } } };
}

export async function setUpEsbuild(build: PluginBuild, core: Core, compilers: Plugin[]) {
	const svelte = await SvelteLoader.adopt(build, compilers);
	const lateEdits = new LateEdits(build);

	async function load(args: OnLoadArgs, target: Target): Promise<OnLoadResult | undefined> {
		// Another plugin may have made the path up, and esbuild reports it if none has.
		const source = await readFile(args.path, 'utf8').catch(() => undefined);
		if (source === undefined) return;
		lateEdits.note(args.path, source);
		const watchFiles = [args.path, lateEdits.signal];
		const diagnostics: Diagnostic[] = [];
		const host: Host = {
			resolve: (specifier, importer) => resolveImport(build, specifier, importer),
			watch(file, text) {
				watchFiles.push(file);
				if (text !== undefined) lateEdits.note(file, text);
			},
			warn: (warning) => diagnostics.push(warning)
		};

		try {
			const expansion = EXPANSION_HINT.test(source)
				? await core.expander.expand(source, target, host)
				: undefined;
			if (expansion && compilers.length === 0) {
				return { errors: [{ text: `${args.path} needs the esbuild-svelte plugin. ${REMEDY}` }] };
			}
			const result = await svelte.load(args, source, expansion);
			if (!result) return;
			const warnings = await Promise.all(diagnostics.map(toMessage));
			return {
				...result,
				warnings: [...warnings, ...(result.warnings ?? [])],
				watchFiles: [...watchFiles, ...(result.watchFiles ?? [])]
			};
		} catch (error) {
			if (!(error instanceof OriginError)) throw error;
			return { errors: [await toMessage(error)], watchFiles };
		}
	}

	build.onLoad({ filter: core.hint, namespace: 'file' }, (args) => {
		// `with { type: 'text' }` asks for the file as data.
		const target = args.with?.type ? undefined : core.select(args.path + args.suffix);
		return target && load(args, target);
	});

	build.onResolve({ filter: RUNTIME_PATTERN }, async ({ path, pluginData, ...from }) => {
		if (pluginData === NAME) return;
		const { importer, resolveDir, kind } = from;
		const usual = await build.resolve(path, { importer, resolveDir, kind, pluginData: NAME });
		return usual.errors.length ? { path: runtimeFile() } : usual;
	});
}

async function resolveImport(build: PluginBuild, specifier: string, importer: string) {
	const { errors, external, namespace, path } = await build.resolve(specifier, {
		importer,
		namespace: 'file',
		resolveDir: dirname(importer),
		kind: 'import-statement'
	});
	return errors.length || external ? undefined : namespace === 'file' && path;
}

async function toMessage(diagnostic: Diagnostic): Promise<PartialMessage> {
	return toEsbuildMessage(diagnostic, await readFile(diagnostic.filename, 'utf8'));
}
