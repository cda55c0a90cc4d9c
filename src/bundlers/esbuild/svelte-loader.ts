import { basename } from 'node:path';
import type { OnLoadArgs, OnLoadResult, Plugin, PluginBuild, TransformOptions } from 'esbuild';
import type { Expansion } from '../expander.js';
import { chainInlineMap } from './maps.js';
import { withOverlay, type Overlay } from './overlay.js';

type OnLoad = Parameters<PluginBuild['onLoad']>;

interface Loaded {
	text: string;
	/** From the text without types back to `text`. */
	typesMap?: string;
}

/** A second set-up of the Svelte plugin, with the user's options, that compiles our text. */
export class SvelteLoader {
	#callbacks: OnLoad[] = [];
	#loaded = new Map<string, Loaded>();
	#stripping = new Map<string, Set<Loaded>>();
	#sourcemap: boolean;

	private constructor(build: PluginBuild) {
		this.#sourcemap = Boolean(build.initialOptions.sourcemap);
	}

	static async adopt(build: PluginBuild, plugins: Plugin[]): Promise<SvelteLoader> {
		const loader = new SvelteLoader(build);
		for (const plugin of plugins) await plugin.setup(loader.#intercept(build));
		return loader;
	}

	/** Returns `undefined` to leave the file to the other plugins. */
	async load(
		args: OnLoadArgs,
		source: string,
		expansion: Expansion | undefined
	): Promise<OnLoadResult | undefined> {
		const previous = this.#loaded.get(args.path);
		// A file that lost its macros stays ours, or its old styles would.
		if (!expansion && !previous) return;
		const text = expansion?.code ?? source;
		const loaded = previous?.text === text ? previous : { text };

		const callback = this.#callbacks.find(([{ filter }]) => filter.test(args.path))?.[1];
		const result = callback
			? await this.#compile(() => callback(args), args.path, loaded, loaded !== previous)
			: { contents: text, loader: /\.[cm]?ts$/.test(args.path) ? ('ts' as const) : undefined };
		this.#loaded.set(args.path, loaded);

		if (!expansion || !this.#sourcemap || typeof result?.contents !== 'string') return result;
		const maps = [loaded.typesMap, expansion.map(basename(args.path))];
		return {
			...result,
			contents: await chainInlineMap(result.contents, basename(args.path), maps)
		};
	}

	async #compile(
		run: () => ReturnType<OnLoad[1]>,
		file: string,
		loaded: Loaded,
		modified: boolean
	) {
		const overlay: Overlay = { file, text: loaded.text, modified };
		const waiting = this.#stripping.get(loaded.text) ?? new Set();
		this.#stripping.set(loaded.text, waiting.add(loaded));
		try {
			const result = await withOverlay(overlay, run);
			if (overlay.read || !modified) return result ?? undefined;
			throw new Error(
				`This version of the Svelte plugin did not take the expanded text of ${file}. ` +
					'Use esbuild-svelte 0.9.'
			);
		} finally {
			waiting.delete(loaded);
			if (waiting.size === 0) this.#stripping.delete(loaded.text);
		}
	}

	#intercept(build: PluginBuild): PluginBuild {
		// esbuild-svelte strips a module's types and drops the map of that step, so we keep it.
		const transform = async (text: string, options?: TransformOptions) => {
			const sourcemap = this.#sourcemap && 'external';
			const result = await build.esbuild.transform(text, { ...options, sourcemap });
			for (const loaded of this.#stripping.get(text) ?? []) loaded.typesMap = result.map;
			return result;
		};
		return {
			...build,
			esbuild: { ...build.esbuild, transform: transform as PluginBuild['esbuild']['transform'] },
			onLoad: (options, callback) => {
				// Its other namespace serves the styles of the components that it compiled.
				if ((options.namespace ?? 'file') === 'file') this.#callbacks.push([options, callback]);
				else build.onLoad(options, callback);
			}
		};
	}
}
