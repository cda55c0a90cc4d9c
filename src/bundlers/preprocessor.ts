import { basename, resolve } from 'node:path';
import type { PreprocessorGroup, Processed } from 'svelte/compiler';
import { formatDiagnostic, OriginError } from '../compiler/diagnostic.js';
import { toPosix } from '../files/paths.js';
import type { SvelteOriginPreprocessOptions } from '../options.js';
import { EXPANSION_HINT } from '../transform/hint.js';
import { Expander, NAME, type Host } from './expander.js';
import { toSvelteError } from './messages.js';
import { pluginOutput, type OutputOptions } from './output.js';
import { preprocessorReadings, Reading } from './readings.js';

/** `keepsResults` says whether the caller keeps a component's result until that component is edited. */
export function createPreprocessor(
	options: SvelteOriginPreprocessOptions,
	keepsResults: () => boolean
): PreprocessorGroup {
	const expander: Expander = new Expander(options, (): OutputOptions => {
		const own = { ...options, root: expander.root };
		return options.outputTransformed === undefined ? (pluginOutput.current?.() ?? own) : own;
	});

	// svelte-check takes what `markup` throws for a warning, and what `script` throws for an error.
	const failures = new Map<string | undefined, { content: string; error: unknown }>();

	return {
		name: NAME,
		async markup(this: unknown, { content, filename: path }) {
			if (!EXPANSION_HINT.test(content)) return;
			// Some callers give a path relative to the working directory, and some none.
			const filename = path ? resolve(path) : resolve(expander.root, 'Component.svelte');
			try {
				const result = await expand(expander, content, filename).catch((error: unknown) => {
					const isElsewhere = error instanceof OriginError && error.filename !== filename;
					if (!isElsewhere || !keepsResults()) throw error;
					// On the component, this error would outlast the fault.
					console.warn(`[${NAME}] ${error.message}`);
					return expandAlone(content, filename);
				});
				failures.delete(path);
				return result;
			} catch (cause) {
				const error = cause instanceof OriginError ? toSvelteError(cause, filename) : cause;
				// Svelte calls a hook as a plain function. Whoever calls it as a method may call no other.
				if (this !== undefined || !(await runsScriptHook(content))) throw error;
				failures.set(path, { content, error });
			}
		},
		// Svelte also needs this hook to give a map for a file that we leave alone, and
		// vite-plugin-svelte takes a result with no map for a broken one.
		script({ markup, filename: path }) {
			const failure = failures.get(path);
			if (failure?.content === markup) throw failure.error;
		}
	};
}

async function runsScriptHook(content: string): Promise<boolean> {
	const { preprocess } = await import('svelte/compiler');
	let runs = false;
	await preprocess(content, { script: () => void (runs = true) });
	return runs;
}

async function expand(
	expander: Expander,
	content: string,
	filename: string
): Promise<Processed | undefined> {
	const dependencies: string[] = [];
	const host: Host = {
		resolve: async () => undefined,
		watch: (file) => dependencies.push(file),
		// Svelte gives a preprocessor no other way to warn.
		warn: (warning) => console.warn(`[${NAME}] ${formatDiagnostic(warning)}`)
	};
	const reading = new Reading();
	preprocessorReadings.set(toPosix(filename), reading);
	const expansion = await reading.record(host, (tracked) =>
		expander.expand(content, { filename, isComponent: true }, tracked)
	);
	if (expansion)
		return { code: expansion.code, map: expansion.map(basename(filename)), dependencies };
}

/** Follows no import, so no other file can make it fail. */
async function expandAlone(content: string, filename: string): Promise<Processed | undefined> {
	const expander: Expander = new Expander({}, () => ({ root: expander.root }));
	const host: Host = { resolve: async () => false, watch() {}, warn() {} };
	const expansion = await expander.expand(content, { filename, isComponent: true }, host);
	if (expansion) return { code: expansion.code, map: expansion.map(basename(filename)) };
}
