import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { PreprocessorGroup } from 'svelte/compiler';
import type { ResolvedConfig, UserConfig, ViteDevServer } from 'vite';
import { NAME } from '../bundlers/expander.js';
import { createSelector } from '../bundlers/select.js';
import { messageOf } from '../compiler/diagnostic.js';
import { affectsTypes, isSearched } from '../declarations/search.js';
import { resolverWithVite } from '../declarations/vite-resolver.js';
import { findNearest } from '../files/find.js';
import { isInside } from '../files/paths.js';
import type { ResolverOptions, SvelteOriginPluginOptions } from '../options.js';
import { svelteOriginPreprocess } from '../preprocess.js';
import { ensureIndex, FOLDER, INDEX } from './folder.js';
import { batched, watchSources } from './follow.js';
import * as internals from './internals/vite-plugins.js';
import { ProjectTypes } from './project-types.js';

const MANUAL_STEPS = `To set them up by hand:
  1. In svelte.config.js, list svelteOriginPreprocess() from "svelte-origin/preprocess" first in "preprocess".
  2. In tsconfig.json, add "files": ["${FOLDER}/${INDEX}"], beside an "include" list.
  3. Run "svelte-origin sync" before svelte-check.
Pass { types: false } to svelteOrigin() to turn this set-up and this warning off.`;

// One process may resolve a config many times: SvelteKit's build does, and so does an editor.
const warned = new Set<string>();
const watchers = new Map<string, () => void>();

/** Sets up the type tools for one resolution of a Vite config. Nothing here may fail a build. */
export class TypeSetup {
	#options: SvelteOriginPluginOptions;
	#kitIndex?: string;
	#types?: ProjectTypes;
	#config!: ResolvedConfig;

	constructor(options: SvelteOriginPluginOptions) {
		this.#options = options;
	}

	async prepare(config: UserConfig): Promise<void> {
		const plugins = await internals.flatten(config.plugins);
		const root = resolve(config.root ?? '.');
		try {
			const svelteCheck = svelteCheckVersion(root);
			this.#kitIndex = internals.addToKitTsconfig(plugins, join(NAME, INDEX), root, svelteCheck);
		} catch {
			// `start` warns that SvelteKit's options are not as expected.
		}
	}

	async start(config: ResolvedConfig): Promise<void> {
		this.#config = config;
		await this.#guarded(async () => {
			const root = resolve(config.root);
			const folder = this.#kitIndex ? dirname(this.#kitIndex) : requestedFolder(root);
			this.#addPreprocessor(root, folder !== undefined);
			if (folder === undefined) return;
			// Whatever needs the components' types resolves the config for itself.
			if (internals.isForBuildOrTest(config)) return ensureIndex(folder);
			const resolver = resolverWithVite(config, this.#resolverOptions());
			this.#types = new ProjectTypes({ root, folder, resolve: resolver });
			await this.#types.update();
		});
	}

	follow({ watcher }: ViteDevServer): void {
		if (!this.#types) return;
		const { root } = this.#types.project;
		const request = batched(this.#update);
		watcher.on('all', (_, file) => {
			// An origin may be outside the root. What is generated inside it is in folders that are skipped.
			if (affectsTypes(file) && (!isInside(root, file) || isSearched(root, file))) request();
		});
	}

	// A component's own faults are left to the build and the preprocessor, which report them in place.
	#update = (): Promise<void> => this.#guarded(async () => void (await this.#types?.update()));

	async #guarded(work: () => Promise<void>): Promise<void> {
		await work().catch((error) => this.#warn(`Cannot write the types: ${messageOf(error)}`));
	}

	#warn(message: string): void {
		if (warned.has(message) || internals.isKitWorker()) return;
		warned.add(message);
		this.#config.logger.warn(`[${NAME}] ${message}`);
	}

	#resolverOptions(): ResolverOptions {
		const { root = this.#config.root, aliases, autoDetectAliases } = this.#options;
		const { tsconfig, svelteConfig } = this.#options;
		return { root: resolve(root), aliases, autoDetectAliases, tsconfig, svelteConfig };
	}

	#addPreprocessor(root: string, wantsTypes: boolean): void {
		const { plugins } = this.#config;
		const listed = internals.listedPreprocessors(plugins);
		const isByHand = listed.some(({ name }) => name === NAME);
		const settings = internals.toolOptions(plugins);
		if (settings) {
			const all = isByHand ? listed : [this.#preprocessor(), ...listed];
			settings.preprocess = all.map((each) => (each.name === NAME ? this.#watching(each) : each));
		}

		if (isByHand || (!wantsTypes && !internals.usesKit(plugins))) return;
		const obstacle = internals.obstacle(plugins, this.#kitIndex, svelteCheckVersion(root));
		if (obstacle) {
			this.#warn(`Cannot set up svelte-check and the editor. ${obstacle} ${MANUAL_STEPS}`);
		}
	}

	#preprocessor(): PreprocessorGroup {
		const options = this.#resolverOptions();
		const { select } = createSelector(this.#options, () => options.root!);
		const preprocessor = svelteOriginPreprocess({ ...options, outputTransformed: false });
		const { markup } = preprocessor;
		return {
			...preprocessor,
			markup: (input) =>
				!input.filename || select(resolve(input.filename)) ? markup?.(input) : undefined
		};
	}

	/** Only a tool runs this preprocessor. If it lives on, as an editor does, the types follow edits. */
	#watching(preprocessor: PreprocessorGroup): PreprocessorGroup {
		const { markup } = preprocessor;
		let isWatching = this.#config.command === 'serve';
		return {
			...preprocessor,
			markup: (input) => {
				if (!isWatching && this.#types) {
					isWatching = true;
					const { root, folder } = this.#types.project;
					watchers.get(folder)?.();
					watchers.set(folder, watchSources(root, this.#update, { persistent: false }));
				}
				return markup?.(input);
			}
		};
	}
}

/** Without SvelteKit, types are written only for a project that uses them. */
function requestedFolder(root: string): string | undefined {
	const folder = join(root, FOLDER);
	const mentions = (name: string) =>
		/^[jt]sconfig.*\.json$/.test(name) && readFileSync(join(root, name), 'utf8').includes(FOLDER);
	return existsSync(folder) || readdirSync(root).some(mentions) ? folder : undefined;
}

function svelteCheckVersion(root: string): string | undefined {
	const manifest = findNearest(root, ['node_modules/svelte-check/package.json']);
	return manifest && JSON.parse(readFileSync(manifest, 'utf8')).version;
}
