import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { PreprocessorGroup } from 'svelte/compiler';
import type { ResolvedConfig, UserConfig, ViteDevServer } from 'vite';
import { NAME } from '../bundlers/expander.js';
import { createPreprocessor } from '../bundlers/preprocessor.js';
import { createSelector } from '../bundlers/select.js';
import { resolverWithVite } from '../declarations/vite-resolver.js';
import { findNearest } from '../files/find.js';
import { pathOnDisk } from '../files/paths.js';
import type { ResolverOptions, SvelteOriginPluginOptions } from '../options.js';
import { extendDocgen } from '../storybook/docgen.js';
import { ensureIndex, FOLDER, INDEX } from './folder.js';
import { checksWithoutMapper, keepsResults } from './internals/lasting-tools.js';
import * as internals from './internals/vite-plugins.js';
import { cannotWrite, LiveTypes, servingTool } from './live-types.js';
import { isRequested, namesMapper, requestingRoots } from './requests.js';

const LIST_STEP = `In tsconfig.json, add "files": ["${FOLDER}/${INDEX}"], beside an "include" list.`;

const MANUAL_STEPS = `To set them up by hand:
  1. In svelte.config.js, list svelteOriginPreprocess() from "svelte-origin/preprocess" first in "preprocess".
  2. ${LIST_STEP}
  3. Run "svelte-origin sync" before svelte-check.
Pass { types: false } to svelteOrigin() to turn this set-up and this warning off.`;

// One process may resolve a config many times: SvelteKit's build does, and so does an editor.
const warned = new Set<string>();

/** Sets up the type tools for one resolution of a Vite config. Nothing here may fail a build. */
export class TypeSetup {
	#options: SvelteOriginPluginOptions;
	#svelteCheck?: string;
	/** In SvelteKit, where the types go, and whether a tsconfig lists them. */
	#kit?: { folder: string; isListed: boolean };
	#projects: LiveTypes[] = [];
	#config!: ResolvedConfig;

	constructor(options: SvelteOriginPluginOptions) {
		this.#options = options;
	}

	async prepare(config: UserConfig): Promise<void> {
		const plugins = await internals.flatten(config.plugins);
		const root = resolve(config.root ?? '.');
		try {
			this.#svelteCheck = svelteCheckVersion(root);
			const inOutput = internals.inKitOutput(plugins, root, NAME);
			if (!inOutput) return;
			const requested = [inOutput, join(root, FOLDER)].findLast((it) => isRequested(root, it));
			const folder = requested ?? inOutput;
			const index = join(folder, INDEX);
			const isAdded = internals.addToKitTsconfig(plugins, index, root, this.#svelteCheck);
			this.#kit = { folder, isListed: isAdded || requested !== undefined };
		} catch {
			// `start` warns that SvelteKit's options are not as expected.
		}
	}

	async start(config: ResolvedConfig): Promise<void> {
		this.#config = config;
		extendDocgen(config, this.#resolverOptions(config.root));
		await this.#setUp().catch((error) => this.#warn(cannotWrite(error)));
	}

	follow(server: ViteDevServer): void {
		for (const project of this.#projects) project.followServer(server);
	}

	async #setUp(): Promise<void> {
		const config = this.#config;
		const purpose = internals.purposeOf(config);
		const viteRoot = pathOnDisk(config.root);
		const home = config.configFile ? pathOnDisk(dirname(config.configFile)) : viteRoot;
		// A tool passes the config's folder as the root, which hides the `root` that the config gives.
		const roots = this.#kit ? [viteRoot] : requestingRoots([viteRoot, home], purpose === 'tool');
		const likelyRoot = purpose === 'tool' && roots.length === 1 ? roots[0]! : viteRoot;
		const options = this.#resolverOptions(likelyRoot);
		this.#addPreprocessor(options, roots.length > 0);

		for (const root of roots) {
			const folder = this.#kit?.folder ?? join(root, FOLDER);
			const isMapped = namesMapper(root, home);
			if (purpose === 'build' || purpose === 'test' || (isMapped && !checksWithoutMapper())) {
				// Whatever needs the components' types resolves the config for itself.
				ensureIndex(folder, { isMapped });
				continue;
			}
			const { ProjectTypes } = await import('./project-types.js');
			const types = new ProjectTypes({
				root,
				home,
				folder,
				resolve: resolverWithVite(config, options)
			});
			const project = new LiveTypes(types, this.#warn);
			this.#projects.push(project);
			await project.start();
		}
	}

	#warn = (message: string): void => {
		if (warned.has(message) || internals.isKitWorker()) return;
		warned.add(message);
		// The tools have Vite show nothing but errors.
		const isHidden =
			this.#config.logLevel === 'error' && internals.purposeOf(this.#config) === 'tool';
		this.#config.logger[isHidden ? 'error' : 'warn'](`[${NAME}] ${message}`);
	};

	#resolverOptions(defaultRoot: string): ResolverOptions {
		const {
			root = defaultRoot,
			aliases,
			autoDetectAliases,
			tsconfig,
			svelteConfig
		} = this.#options;
		return { root: resolve(root), aliases, autoDetectAliases, tsconfig, svelteConfig };
	}

	#addPreprocessor(options: ResolverOptions, wantsTypes: boolean): void {
		const { plugins } = this.#config;
		const listed = internals.listedPreprocessors(plugins);
		const isByHand = listed.some(({ name }) => name === NAME);
		const settings = internals.toolOptions(plugins);
		if (settings) {
			const all = isByHand ? listed : [this.#preprocessor(options), ...listed];
			settings.preprocess = all.map((each) =>
				each.name === NAME ? servingTool(each, this.#projects) : each
			);
		}

		if (isByHand || (!wantsTypes && !internals.usesKit(plugins))) return;
		const obstacle = internals.obstacle(plugins, this.#svelteCheck);
		if (obstacle) {
			this.#warn(`Cannot set up svelte-check and the editor. ${obstacle} ${MANUAL_STEPS}`);
		} else if (this.#kit?.isListed === false) {
			this.#warn(`This SvelteKit lets no plugin add types to the project. ${LIST_STEP}`);
		}
	}

	#preprocessor(options: ResolverOptions): PreprocessorGroup {
		const { select } = createSelector(this.#options, () => options.root!);
		const preprocessor = createPreprocessor({ ...options, outputTransformed: false }, keepsResults);
		const { markup } = preprocessor;
		return {
			...preprocessor,
			markup: (input) =>
				!input.filename || select(resolve(input.filename)) ? markup?.(input) : undefined
		};
	}
}

function svelteCheckVersion(root: string): string | undefined {
	const manifest = findNearest(root, ['node_modules/svelte-check/package.json']);
	return manifest && JSON.parse(readFileSync(manifest, 'utf8')).version;
}
