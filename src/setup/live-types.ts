// A project's types inside a process that has loaded the Vite config: a type tool, or the dev server.
import { resolve } from 'node:path';
import type { PreprocessorGroup } from 'svelte/compiler';
import type { ViteDevServer } from 'vite';
import { NAME } from '../bundlers/expander.js';
import { MACRO_HINT } from '../compiler/detect.js';
import { messageOf, OriginError } from '../compiler/diagnostic.js';
import { affectsTypes, isSearched } from '../declarations/search.js';
import { isInside } from '../files/paths.js';
import { batched, SourceWatcher } from './follow.js';
import { keepsResults } from './internals/lasting-tools.js';
import type { Outcome, ProjectTypes } from './project-types.js';

export const cannotWrite = (error: unknown): string =>
	`Cannot write the types: ${messageOf(error)}`;

/** By folder of types. An editor resolves a config again when it changes. */
const watchers = new Map<string, SourceWatcher>();

export class LiveTypes {
	#isFollowed = false;
	#failure?: unknown;
	#errors: Outcome['errors'] = new Map();

	constructor(
		readonly types: ProjectTypes,
		readonly warn: (message: string) => void
	) {}

	async start(): Promise<void> {
		await this.#update();
		for (const advice of await this.types.advice()) this.warn(advice);
	}

	followServer({ watcher, config }: ViteDevServer): void {
		this.#isFollowed = true;
		const { root } = this.types.project;
		const watched = [config.root];
		const watchMore = () => {
			for (const path of [...this.types.sources, ...this.types.inputs]) {
				if (watched.some((other) => isInside(other, path))) continue;
				watched.push(path);
				watcher.add(path);
			}
		};
		const request = batched(() => this.#update().then(watchMore));
		watchMore();
		watcher.on('all', (_, file) => {
			// What is generated inside the root is in folders that are skipped.
			if (affectsTypes(file) && (!isInside(root, file) || isSearched(root, file))) request();
		});
	}

	/** For a tool, which has no watcher to lend. It does not keep the process running. */
	followAlone(): void {
		if (this.#isFollowed) return;
		this.#isFollowed = true;
		const { folder } = this.types.project;
		const watcher = new SourceWatcher(this.types, () => this.#update(), { persistent: false });
		watchers.get(folder)?.stop();
		watchers.set(folder, watcher);
		watcher.start();
		// An editor may have loaded the config long ago.
		if (keepsResults()) watcher.request();
	}

	/** Why a component's types are not up to date, unless the preprocessor finds that fault by itself. */
	failureOf(component: string): unknown {
		const error = this.#errors.get(component);
		return this.#failure ?? (error instanceof OriginError ? undefined : error);
	}

	async #update(): Promise<void> {
		try {
			this.#errors = (await this.types.update()).errors;
			this.#failure = undefined;
		} catch (error) {
			this.#failure = error;
			this.warn(cannotWrite(error));
		}
	}
}

/**
 * Only a tool runs this preprocessor. If it lives on, as an editor does, the types follow edits.
 * And since a check must not pass on old types, a failure to write them is an error in the component.
 */
export function servingTool(
	preprocessor: PreprocessorGroup,
	projects: LiveTypes[]
): PreprocessorGroup {
	const { markup, script } = preprocessor;
	const withMacros = new Set<string | undefined>();
	return {
		...preprocessor,
		markup(input) {
			for (const project of projects) project.followAlone();
			withMacros[MACRO_HINT.test(input.content) ? 'add' : 'delete'](input.filename);
			return markup?.(input);
		},
		// The tools take what `markup` throws for a mere warning.
		script(input) {
			const { filename } = input;
			for (const project of filename && withMacros.has(filename) ? projects : []) {
				const failure = project.failureOf(resolve(filename!));
				if (failure) throw new Error(`[${NAME}] ${cannotWrite(failure)}`);
			}
			return script?.(input);
		}
	};
}
