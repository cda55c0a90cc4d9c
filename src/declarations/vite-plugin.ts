import { relative, resolve } from 'node:path';
import { affectsTypes, isSearched } from './search.js';
import type { Report, Sidecars } from './sidecars.js';
import { resolverWithVite, type ViteResolving } from './vite-resolver.js';

export interface DtsGeneratorOptions {
	/** Logs each file that is written or removed. */
	debug?: boolean;
}

interface Logger {
	info(message: string): void;
	warn(message: string): void;
}

interface ResolvedConfig extends ViteResolving {
	root: string;
	logger: Logger;
}

/** A Vite plugin. It is spelled out here so that these types do not need Vite. */
export interface DtsPlugin {
	name: string;
	configResolved(config: ResolvedConfig): void;
	buildStart(): Promise<void>;
	watchChange(id: string, change: { event: string }): void;
	closeBundle(): Promise<void>;
}

/** Keeps an `X.svelte.d.ts` beside each component that gets its props from a macro. */
export function svelteOriginDts({ debug = false }: DtsGeneratorOptions = {}): DtsPlugin {
	let config: ResolvedConfig;
	let sidecars: Sidecars;
	let work: Promise<void> | undefined;
	let edited: string[] = [];
	let movedFiles = false;
	let shown = new Set<string>();

	function log({ written, removed, warnings, errors }: Report): void {
		// A fault stays until it is mended, and need not be repeated at every save.
		const problems = new Set([...warnings, ...errors]);
		for (const text of problems)
			if (!shown.has(text)) config.logger.warn(`[svelte-origin] ${text}`);
		shown = problems;
		if (!debug) return;
		for (const [verb, files] of Object.entries({ wrote: written, removed })) {
			for (const file of files) {
				config.logger.info(`[svelte-origin] ${verb} ${relative(config.root, file)}`);
			}
		}
	}

	async function start(): Promise<void> {
		const { Sidecars } = await import('./sidecars.js');
		const root = resolve(config.root);
		sidecars = new Sidecars(root, { resolve: resolverWithVite(config, { root }) });
		log(await sidecars.update());
	}

	/** Takes every change so far, so a burst of them costs one update. */
	async function catchUp(): Promise<void> {
		const changed = edited.filter(
			(file) => isSearched(config.root, file) || sidecars.dependsOn(file)
		);
		// A file that comes or goes, or a setting, can change what any import means.
		const everything = movedFiles || changed.some((file) => file.endsWith('.json'));
		edited = [];
		movedFiles = false;
		if (changed.length > 0) log(await sidecars.update(everything ? undefined : changed));
	}

	return {
		name: 'svelte-origin:dts',
		configResolved(resolved) {
			config = resolved;
		},
		buildStart: () => (work ??= start()),
		watchChange(id, { event }) {
			if (!work || !affectsTypes(id)) return;
			edited.push(resolve(id));
			movedFiles ||= event !== 'update' && !id.endsWith('.svelte.d.ts');
			// Not awaited: Vite would hold back the hot update until the types were done.
			work = work
				.then(() => new Promise((done) => setTimeout(done, edited.length > 0 ? 50 : 0)))
				.then(catchUp)
				.catch((error) => config.logger.warn(`[svelte-origin] ${error}`));
		},
		closeBundle: async () => work
	};
}
