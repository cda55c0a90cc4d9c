import { statSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { Plugin, PluginContext } from 'rollup';
import type { UnpluginBuildContext } from 'unplugin';
import { formatDiagnostic, OriginError } from '../compiler/diagnostic.js';
import { RUNTIME_MODULE } from '../compiler/detect.js';
import type { NativeParser } from '../compiler/index.js';
import type { Adapter, Core } from './adapter.js';
import { NAME, type Expander, type Host, type Target } from './expander.js';
import { toRollupLog } from './messages.js';
import { runtimeFile, RUNTIME_PATTERN } from './runtime-file.js';
import { withoutQuery } from './select.js';

/** The files that a module's expansion read, with their state at that time. */
type Stamps = Record<string, string>;

/** unplugin passes Rollup's own context on, under a narrower type. */
export const asRollupContext = (context: UnpluginBuildContext) =>
	context as unknown as PluginContext;

export const isRolldown = (context?: { meta?: object }) =>
	'rolldownVersion' in (context?.meta ?? {});

export function rollupAdapter({ expander }: Core): Adapter {
	const hooks = rollupHooks(expander);
	return {
		transform: (context, code, target) =>
			transformModule(expander, asRollupContext(context), code, target),
		// Rolldown's hooks are Rollup's, under types of its own.
		hooks: { rollup: hooks, rolldown: hooks as object }
	};
}

export function rollupHooks(expander: Expander) {
	return {
		resolveId: {
			order: 'post',
			filter: { id: RUNTIME_PATTERN },
			async handler(id, importer, options) {
				if (id !== RUNTIME_MODULE) return;
				return (await this.resolve(id, importer, { ...options, skipSelf: true })) ?? runtimeFile();
			}
		},
		async buildStart() {
			await expander.load();
		},
		// Given a `cache` and no watcher, Rollup would look only at the module's own text.
		shouldTransformCachedModule({ meta }) {
			const stamps: Stamps = meta[NAME] ?? {};
			return Object.entries(stamps).some(([file, before]) => stamp(file) !== before) || null;
		},
		async watchChange(file, { event }) {
			if (event === 'delete') await expander.forget(file);
		}
	} satisfies Partial<Plugin>;
}

/** A resolver's answer, as a `Host` gives it. */
export function resolvedFile(resolved: { id: string; external?: unknown } | null) {
	if (!resolved || resolved.external) return undefined;
	return isAbsolute(resolved.id) && withoutQuery(resolved.id);
}

export function rollupHost(context: PluginContext): Host {
	return {
		resolve: async (specifier, importer) =>
			resolvedFile(await context.resolve(specifier, importer)),
		watch: (file) => context.addWatchFile(file),
		warn(warning) {
			const log = toRollupLog(warning);
			context.warn(printsFrames(context) ? log : { ...log, message: formatDiagnostic(warning) });
		}
	};
}

export async function transformModule(
	expander: Expander,
	context: PluginContext,
	code: string,
	target: Target,
	{ host = rollupHost(context), sourcemap = true } = {}
) {
	const stamps: Stamps = {};
	const caches = !isRolldown(context);
	const withParser = { parser: parserOf(context), ...target };
	try {
		const expansion = await expander.expand(code, withParser, {
			...host,
			watch(file) {
				if (caches) stamps[file] = stamp(file);
				host.watch(file);
			}
		});
		if (!expansion) return;
		const map = sourcemap ? expansion.map(target.filename) : null;
		return { code: expansion.code, map, ...(caches && { meta: { [NAME]: stamps } }) };
	} catch (error) {
		if (error instanceof OriginError) context.error(toRollupLog(error));
		throw error;
	}
}

/** Rollup's parser reads no TypeScript and drops parentheses, and Rolldown's previews are untried. */
function parserOf(context: PluginContext): NativeParser | undefined {
	const { rolldownVersion } = context.meta as { rolldownVersion?: string };
	if (!rolldownVersion || rolldownVersion.includes('-')) return;
	return context.parse.bind(context) as unknown as NativeParser;
}

/** Rolldown, and Vite when it builds, print only the message of a warning. */
function printsFrames(context: PluginContext): boolean {
	const { environment } = context as { environment?: { mode: string } };
	return environment ? environment.mode === 'dev' : !isRolldown(context);
}

function stamp(file: string): string {
	const stats = statSync(file, { throwIfNoEntry: false });
	return `${stats?.mtimeMs} ${stats?.size}`;
}
