import { basename } from 'node:path';
import type { OnLoadArgs, OnLoadResult, Plugin, PluginBuild, TransformOptions } from 'esbuild';
import type { Expansion } from '../expander.js';
import { failOnInternals } from '../internals.js';
import { chainInlineMap } from './maps.js';
import { withOverlay, type Overlay } from './overlay.js';

export const ESBUILD_SVELTE = 'esbuild-svelte';

const OTHER_NAME = '?svelte-origin-expanded';

interface Compiler {
	filter: RegExp;
	load: Parameters<PluginBuild['onLoad']>[1];
	name: string;
}

/** The text that a file was last compiled from. */
interface Input {
	text: string;
	/** From the text without types back to `text`. */
	typesMap?: string;
}

/** A second set-up of the Svelte plugin, with the user's options, that compiles our text. */
export class SvelteLoader {
	#compilers: Compiler[] = [];
	#inputs = new Map<string, Input>();
	#compiling = new Set<Input>();
	#sourcemap: boolean;

	private constructor(build: PluginBuild) {
		this.#sourcemap = Boolean(build.initialOptions.sourcemap);
	}

	static async adopt(build: PluginBuild, plugins: Plugin[]): Promise<SvelteLoader> {
		const loader = new SvelteLoader(build);
		for (const plugin of plugins) await plugin.setup(loader.#intercept(build, plugin.name));
		return loader;
	}

	/** Returns `undefined` to leave the file to the other plugins. */
	async load(
		args: OnLoadArgs,
		source: string,
		expansion: Expansion | undefined
	): Promise<OnLoadResult | undefined> {
		const previous = this.#inputs.get(args.path);
		// A file that lost its macros stays ours, or we would go on serving its old styles.
		if (!expansion && !previous) return;
		const text = expansion?.code ?? source;
		const input: Input = previous?.text === text ? previous : { text };

		const compiler = this.#compilers.find(({ filter }) => filter.test(args.path));
		const result: OnLoadResult | undefined = compiler
			? await this.#compile(compiler, args, input, input !== previous)
			: { contents: text, loader: /\.[cm]?ts$/.test(args.path) ? 'ts' : 'js' };
		this.#inputs.set(args.path, input);

		if (!expansion || !this.#sourcemap || typeof result?.contents !== 'string') return result;
		const name = basename(args.path);
		const maps = [input.typesMap, expansion.map(name)];
		return { ...result, contents: await chainInlineMap(result.contents, name, maps) };
	}

	async #compile({ load, name }: Compiler, args: OnLoadArgs, input: Input, isNew: boolean) {
		// esbuild-svelte reuses its last result while the file on disk is unchanged. New text must
		// miss that cache, so it has another name until it has been read.
		const path = name === ESBUILD_SVELTE && isNew ? args.path + OTHER_NAME : args.path;
		const overlay: Overlay = { path, text: input.text };
		const request = { ...args, path };
		this.#compiling.add(input);
		try {
			const pending = withOverlay(overlay, () => load(request));
			request.path = args.path;
			const result = await pending;
			const keptOtherName = String(result?.contents).includes(OTHER_NAME);
			if ((overlay.read || !isNew) && !keptOtherName) return result ?? undefined;
			failOnInternals(name, `did not take the expanded text of ${args.path}`);
		} finally {
			this.#compiling.delete(input);
		}
	}

	#intercept(build: PluginBuild, name: string): PluginBuild {
		// esbuild-svelte strips a module's types and drops the map of that step, so we keep it.
		const transform = async (text: string, options?: TransformOptions) => {
			const sourcemap = this.#sourcemap && 'external';
			const result = await build.esbuild.transform(text, { ...options, sourcemap });
			for (const input of this.#compiling) if (input.text === text) input.typesMap = result.map;
			return result;
		};
		return {
			...build,
			esbuild: { ...build.esbuild, transform: transform as PluginBuild['esbuild']['transform'] },
			onLoad: (options, load) => {
				// Its other namespace serves the styles of the components that it compiled.
				if ((options.namespace ?? 'file') !== 'file') build.onLoad(options, load);
				else this.#compilers.push({ filter: options.filter, load, name });
			}
		};
	}
}
